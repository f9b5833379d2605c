using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;

namespace Srm.Cli.Files;

/// <summary>Buffered output. A regular file is written under another name, which takes its place at the end.</summary>
internal sealed class Output : IBufferWriter<byte>, IDisposable
{
    private readonly string name = "standard output";
    private readonly int descriptor = Posix.StandardOutput;
    private readonly FileStream? draft;
    private readonly string? finalPath;
    private readonly PosixSignalRegistration[] signals = [];
    private byte[] buffer = GC.AllocateUninitializedArray<byte>(1 << 16);
    private int length;

    /// <param name="path">Null or a hyphen for standard output.</param>
    public Output(string? path = null)
    {
        if (path is null or "-" or "/dev/stdout")
        {
            return;
        }

        name = path;
        try
        {
            // Opening an old file shows that we may write to it, which renaming over it would not ask.
            var old = Posix.Status(path);
            descriptor = old is null ? -1 : Posix.Open(path, forWriting: true);
            if (old is { IsRegular: false })
            {
                return;
            }

            var file = new FileInfo(path);
            finalPath = (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
            string draftPath = Path.Join(Path.GetDirectoryName(finalPath), $".srm-{Path.GetRandomFileName()}");
            signals = Array.ConvertAll([PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP], signal => PosixSignalRegistration.Create(signal, _ => File.Delete(draftPath)));
            draft = new(draftPath, new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0, UnixCreateMode = old?.Permissions });
            descriptor = (int)draft.SafeFileHandle.DangerousGetHandle();
            if (old is { Permissions: var permissions })
            {
                File.SetUnixFileMode(draft.SafeFileHandle, permissions);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Failed(error);
        }
    }

    public bool IsTerminal => Posix.IsTerminal(descriptor);

    public bool WritesTo(FileStatus file) => Posix.Status(descriptor)?.IsSameFile(file) ?? false;

    public void Advance(int count) => length += count;

    public Span<byte> GetSpan(int sizeHint = 0)
    {
        Reserve(sizeHint);
        return buffer.AsSpan(length);
    }

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        Reserve(sizeHint);
        return buffer.AsMemory(length);
    }

    public void Write(byte value)
    {
        Reserve(1);
        buffer[length++] = value;
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(GetSpan(bytes.Length));
        length += bytes.Length;
    }

    public void Write(string text) => Advance(Encoding.UTF8.GetBytes(text, GetSpan(3 * text.Length)));

    /// <exception cref="ClosedPipeException">Nobody reads any more.</exception>
    public void Flush()
    {
        try
        {
            Posix.Write(descriptor, buffer.AsSpan(0, length));
            length = 0;
        }
        catch (IOException error)
        {
            throw error.HResult == Posix.BrokenPipe ? new ClosedPipeException() : Failed(error);
        }
    }

    /// <summary>Says that all is written. Without this call, an old file stays as it was.</summary>
    public void Commit()
    {
        Flush();
        try
        {
            if (draft is not null)
            {
                // The old contents must not be lost to a power cut before the new ones are on the disk.
                draft.Flush(flushToDisk: File.Exists(finalPath));
                File.Move(draft.Name, finalPath!, overwrite: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Failed(error);
        }
    }

    public void Dispose()
    {
        if (draft is not null)
        {
            draft.Dispose();
            File.Delete(draft.Name);
        }

        Array.ForEach(signals, signal => signal.Dispose());
    }

    private void Reserve(int count)
    {
        if (buffer.Length - length <= count)
        {
            Flush();
            buffer = buffer.Length > count ? buffer : new byte[2 * count];
        }
    }

    private RefusalException Failed(Exception error) => new($"Cannot write {name}: " + error switch
    {
        DirectoryNotFoundException or FileNotFoundException => "its folder does not exist.",
        UnauthorizedAccessException => "its folder is not writable.",
        _ => $"{error.Message.TrimEnd('.')}.",
    });
}

internal sealed class ClosedPipeException : Exception;
