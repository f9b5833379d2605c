using System.Text;
using System.Text.Unicode;

namespace Srm.Cli.Text;

/// <summary>A user's bytes as characters: to be parsed, or to be shown in a message.</summary>
internal static class Characters
{
    private const int LongestEcho = 60;

    /// <summary>What is not UTF-8 is Windows-1252. Text in that code page is almost never valid UTF-8 by chance.</summary>
    public static string Decode(ReadOnlySpan<byte> text) =>
        (Utf8.IsValid(text) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!).GetString(text);

    /// <summary>Replaces the signs that word processors and keyboards substitute with plain ones, and trims.</summary>
    public static string Plain(string text)
    {
        Span<char> room = text.Length <= 64 ? stackalloc char[64] : new char[text.Length];
        int length = 0;
        foreach (char c in text)
        {
            if (!IsInvisible(c))
            {
                room[length++] = Plain(c);
            }
        }

        return room[..length].Trim(' ').ToString();
    }

    /// <summary>A user's text for a message: in quotes, cut short, and harmless to a terminal.</summary>
    public static string Echo(string text) => $"'{Escape(Shorten(text))}'";

    public static string Echo(ReadOnlySpan<byte> text) => Echo(Decode(text));

    /// <summary>Never cuts a surrogate pair in two.</summary>
    public static string Shorten(string text) =>
        text.Length <= LongestEcho ? text : $"{text[..(char.IsLowSurrogate(text[LongestEcho]) ? LongestEcho - 1 : LongestEcho)]}...";

    public static string Escape(string text) => string.Concat(text.Select(c => c switch
    {
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        _ when char.IsControl(c) => $@"\x{(int)c:x2}",
        (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069') => $@"\u{(int)c:x4}",
        _ => c.ToString(),
    }));

    // Zero-width spaces, direction marks, a byte-order mark left by joining files, and the end-of-file mark of DOS.
    private static bool IsInvisible(char c) => c is (>= '\u200b' and <= '\u200f') or '\u2060' or '\ufeff' or '\x1a';

    private static char Plain(char c) => c switch
    {
        '\u2212' or (>= '\u2010' and <= '\u2014') => '-',
        'º' or '˚' or '⁰' => '°',
        '′' or '’' or '‘' or '´' or '`' or 'ʹ' => '\'',
        '″' or '”' or '“' or 'ʺ' => '"',
        >= '\uff01' and <= '\uff5e' => Plain((char)(c - '\uff01' + '!')),
        _ => char.IsWhiteSpace(c) ? ' ' : c,
    };
}
