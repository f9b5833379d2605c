namespace Srm.Cli.Files;

/// <summary>A file, a pipe or a terminal.</summary>
internal sealed class FileSource : ISource
{
    private readonly int _descriptor;
    private long _bytesRead;

    /// <param name="path">Null or a hyphen for standard input.</param>
    public FileSource(string? path)
    {
        Name = path is null or "-" ? "standard input" : path;
        try
        {
            _descriptor = path is null or "-" ? Posix.StandardInput : Posix.Open(path, forWriting: false);
        }
        catch (IOException error)
        {
            throw Failed(error);
        }

        RegularFile = Posix.Status(_descriptor) is { IsRegular: true } status ? status : null;
        IsTyped = Posix.IsTerminal(_descriptor);
    }

    public string Name { get; }

    public bool IsTyped { get; }

    /// <summary>Null for a pipe or a device.</summary>
    public FileStatus? RegularFile { get; }

    /// <summary>Null if the length is unknown.</summary>
    public double? FractionRead => RegularFile is { Size: > 0 and var size } ? (double)_bytesRead / size : null;

    public bool HasMoreWithin(int milliseconds) => RegularFile is not null || Posix.CanRead(_descriptor, milliseconds);

    public int Read(Span<byte> into)
    {
        try
        {
            int count = Posix.Read(_descriptor, into);
            _bytesRead += count;
            return count;
        }
        catch (IOException error)
        {
            throw Failed(error);
        }
    }

    private RefusalException Failed(IOException error) => new($"Cannot read {Name}: {error.Message}.");
}
