using System.Text;

namespace Srm.Cli.Files;

/// <summary>Where the results go. A regular file is written as a <see cref="Draft"/>.</summary>
internal sealed class Destination : IDisposable
{
    private readonly string _name = "standard output";
    private readonly int _descriptor = Posix.StandardOutput;
    private readonly Draft? _draft;

    /// <param name="path">Null or a hyphen for standard output.</param>
    public Destination(string? path = null)
    {
        if (path is null or "-" or "/dev/stdout")
        {
            return;
        }

        _name = path != "" ? path : throw new RefusalException("--output takes FILE, not an empty name.");
        try
        {
            // Opening an old file shows that we may write to it, which renaming over it would not ask.
            var old = Posix.Status(path);
            if (old is not null)
            {
                _descriptor = Posix.Open(path, forWriting: true);
            }

            if (old is null or { IsRegular: true })
            {
                _draft = new(path, old?.Permissions);
                _descriptor = _draft.Descriptor;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Failed(error);
        }
    }

    public bool IsTerminal => Posix.IsTerminal(_descriptor);

    /// <summary>Writes to standard output.</summary>
    public static void Print(string text)
    {
        using var destination = new Destination();
        destination.Write(Encoding.UTF8.GetBytes(text));
    }

    public bool Is(FileStatus file) => Posix.Status(_descriptor)?.IsSameFile(file) ?? false;

    /// <exception cref="ClosedPipeException">Nobody reads any more.</exception>
    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            Posix.Write(_descriptor, bytes);
        }
        catch (IOException error)
        {
            throw error.HResult == Posix.BrokenPipe ? new ClosedPipeException() : Failed(error);
        }
    }

    /// <summary>Says that all is written. Without this call, an old file stays as it was.</summary>
    public void Commit()
    {
        try
        {
            _draft?.Commit();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Failed(error);
        }
    }

    public void Dispose() => _draft?.Dispose();

    private RefusalException Failed(Exception error) => new($"Cannot write {_name}: " + error switch
    {
        DirectoryNotFoundException or FileNotFoundException => "Its folder does not exist.",
        UnauthorizedAccessException => "Its folder is not writable.",
        _ => $"{error.Message.TrimEnd('.')}.",
    });
}

internal sealed class ClosedPipeException : Exception;
