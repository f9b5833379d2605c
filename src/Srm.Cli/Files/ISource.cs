namespace Srm.Cli.Files;

/// <summary>Where the bytes of an input come from.</summary>
internal interface ISource
{
    string Name { get; }

    /// <summary>Someone waits for an answer to each row.</summary>
    bool IsTyped { get; }

    /// <summary>Whether a read would return in that time.</summary>
    bool HasMoreWithin(int milliseconds);

    /// <returns>The count of bytes read, which is 0 only at the end.</returns>
    int Read(Span<byte> into);
}
