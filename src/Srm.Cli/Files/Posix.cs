using System.Runtime.InteropServices;

namespace Srm.Cli.Files;

/// <summary>
/// Plain descriptors. The runtime's streams will not do: the console's hide a closed pipe, those on files keep
/// an offset of their own, which a shell's redirection does not see, and neither says whether a read would wait.
/// </summary>
internal static unsafe partial class Posix
{
    public const int StandardInput = 0, StandardOutput = 1, StandardError = 2;
    public const int BrokenPipe = 32;
    public const string Libc = "libc";

    private const int Interrupted = 4, TryAgain = 11;
    private const int ReadOnly = 0, WriteOnly = 1;
    private const short Readable = 1, Writable = 4;

    /// <summary>Opens a file that exists. The descriptor lasts as long as the process.</summary>
    public static int Open(string path, bool forWriting)
    {
        int descriptor = open(path, forWriting ? WriteOnly : ReadOnly);
        return descriptor >= 0 ? descriptor : throw Error();
    }

    public static bool IsTerminal(int descriptor) => isatty(descriptor) == 1;

    public static bool CanRead(int descriptor, int withinMilliseconds) => Wait(descriptor, Readable, withinMilliseconds);

    public static int Read(int descriptor, Span<byte> into)
    {
        nint count;
        while ((count = read(descriptor, into, into.Length)) < 0)
        {
            WaitOrThrow(descriptor, Readable);
        }

        return (int)count;
    }

    public static void Write(int descriptor, ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            nint count = write(descriptor, bytes, bytes.Length);
            if (count < 0)
            {
                WaitOrThrow(descriptor, Writable);
            }
            else
            {
                bytes = bytes[(int)count..];
            }
        }
    }

    public static FileStatus? Status(int descriptor) => Status(descriptor, "", flags: 0x1000 /* AT_EMPTY_PATH */);

    public static FileStatus? Status(string path) => Status(-100 /* AT_FDCWD */, path, flags: 0);

    private static FileStatus? Status(int folder, string path, int flags) =>
        statx(folder, path, flags, 0x7ff /* STATX_BASIC_STATS */, out var status) == 0 ? status : null;

    private static bool Wait(int descriptor, short events, int milliseconds)
    {
        var request = new PollRequest(descriptor, events, 0);
        return poll(&request, 1, milliseconds) != 0;
    }

    private static void WaitOrThrow(int descriptor, short events)
    {
        if (Marshal.GetLastPInvokeError() is not (Interrupted or TryAgain))
        {
            throw Error();
        }

        Wait(descriptor, events, Timeout.Infinite);
    }

    private static IOException Error() => new(Marshal.GetLastPInvokeErrorMessage(), Marshal.GetLastPInvokeError());

    [LibraryImport(Libc, SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int open(string path, int flags);

    [LibraryImport(Libc, SetLastError = true)]
    private static partial nint read(int descriptor, Span<byte> into, nint count);

    [LibraryImport(Libc, SetLastError = true)]
    private static partial nint write(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    [LibraryImport(Libc)]
    private static partial int poll(PollRequest* requests, nuint count, int milliseconds);

    [LibraryImport(Libc)]
    private static partial int isatty(int descriptor);

    [LibraryImport(Libc, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int statx(int folder, string path, int flags, uint wanted, out FileStatus status);

    private readonly record struct PollRequest(int Descriptor, short Events, short Happened);
}
