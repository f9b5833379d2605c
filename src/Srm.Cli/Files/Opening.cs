using System.Text;

namespace Srm.Cli.Files;

/// <summary>What the first bytes of an input say of its encoding and its format.</summary>
internal static class Opening
{
    /// <summary>Of a byte-order mark.</summary>
    public const int LongestMark = 4;

    public const string IsBinary = "It is a binary file, not text.";

    /// <returns>The encoding if it is wider than a byte, and the length of the byte-order mark.</returns>
    public static (Encoding? Wide, int MarkLength) FindEncoding(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xef, 0xbb, 0xbf, ..] => (null, 3),
        [0xff, 0xfe, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xfe, 0xff, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: true), 4),
        [0xff, 0xfe, ..] => (Encoding.Unicode, 2),
        [0xfe, 0xff, ..] => (Encoding.BigEndianUnicode, 2),
        _ when IsMostlyZero(bytes, half: 1) => (Encoding.Unicode, 0),
        _ when IsMostlyZero(bytes, half: 0) => (Encoding.BigEndianUnicode, 0),
        _ => (null, 0),
    };

    /// <summary>Null, or a sentence that names a format which has no rows for us.</summary>
    public static string? FindOtherFormat(ReadOnlySpan<byte> text) => text.TrimStart(" \t\r\n"u8) switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] or [0xd0, 0xcf, 0x11, 0xe0, ..] => "It is a binary workbook or archive; save the sheet as CSV.",
        [0x1f, 0x8b, ..] => "It is a binary file made by gzip; pipe it through zcat.",
        var start when start.StartsWith("<?xml"u8) || start.StartsWith("<gpx"u8) || start.StartsWith("<kml"u8) =>
            "It is XML, not a table; export its points as CSV.",
        var start when IsJson(start) => "It is JSON, not a table; export its points as CSV.",
        [(byte)'$', (byte)'G', _, _, _, _, (byte)',', ..] => "It is a log of NMEA sentences, not a table; export its points as CSV.",
        _ => HasManyControls(text[..Math.Min(text.Length, 4096)]) ? IsBinary : null,
    };

    private static bool IsJson(ReadOnlySpan<byte> text) =>
        text.TrimStart("[ \t\r\n"u8) is [(byte)'{', .. var members] && members.TrimStart(" \t\r\n"u8) is [(byte)'"', ..];

    private static bool HasManyControls(ReadOnlySpan<byte> text)
    {
        int controls = 0;
        foreach (byte b in text)
        {
            controls += b is < (byte)'\t' or (> (byte)'\r' and < (byte)' ') ? 1 : 0;
        }

        return controls > 16 + (text.Length / 20);
    }

    // Without a byte-order mark, UTF-16 shows in the zero halves of its ASCII characters.
    private static bool IsMostlyZero(ReadOnlySpan<byte> bytes, int half)
    {
        int zeros = 0, pairs = Math.Min(bytes.Length, 512) / 2;
        for (int i = 0; i < pairs; i++)
        {
            zeros += bytes[(2 * i) + half] == 0 && bytes[(2 * i) + 1 - half] != 0 ? 1 : 0;
        }

        return 2 * zeros > pairs;
    }
}
