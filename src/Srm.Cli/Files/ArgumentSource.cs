using System.Text;

namespace Srm.Cli.Files;

/// <summary>The one row that the command line gives: in one word, or a value to a word.</summary>
internal sealed class ArgumentSource(string[] words) : ISource
{
    private ReadOnlyMemory<byte> _rest = Encoding.UTF8.GetBytes(words is [var row] ? row : string.Join(' ', words.Select(Quoted)));

    public string Name => "the command line";

    public bool IsTyped => true;

    public bool HasMoreWithin(int milliseconds) => true;

    public int Read(Span<byte> into)
    {
        int count = Math.Min(into.Length, _rest.Length);
        _rest.Span[..count].CopyTo(into);
        _rest = _rest[count..];
        return count;
    }

    private static string Quoted(string word) => word.Any(char.IsWhiteSpace) ? $"\"{word.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : word;
}
