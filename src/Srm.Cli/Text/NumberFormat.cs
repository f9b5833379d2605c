using System.Buffers;
using System.Buffers.Text;

namespace Srm.Cli.Text;

/// <summary>Prints finite numbers, the same in every locale.</summary>
internal static class NumberFormat
{
    /// <summary>In place of a count of decimals: the shortest text that reads back to the same bits.</summary>
    public const int Full = -1;

    public const int MostDecimals = 20;

    /// <summary>Enough for the largest double with the most decimals.</summary>
    public const int LongestText = 340;

    /// <returns>The length written. The text is correctly rounded, and a result of all zeros has no sign.</returns>
    public static int Write(double value, int decimals, DecimalMark mark, Span<byte> text)
    {
        if (TryWriteQuickly(value, decimals, mark, text, out int length))
        {
            return length;
        }

        Utf8Formatter.TryFormat(value, text, out length, decimals == Full ? default : new StandardFormat('F', (byte)decimals));
        if (decimals != Full && text[0] == '-' && !text[..length].ContainsAnyInRange((byte)'1', (byte)'9'))
        {
            text[1..length].CopyTo(text);
            length--;
        }

        text[..length].Replace((byte)'.', (byte)mark);
        text[..length].Replace((byte)'E', (byte)'e');
        return length;
    }

    // The scaled fraction is below 1e12, so its one rounding is under 1e-4. That can matter only near a tie.
    private static bool TryWriteQuickly(double value, int decimals, DecimalMark mark, Span<byte> text, out int length)
    {
        length = 0;
        double size = Math.Abs(value);
        if (decimals is < 1 or > 12 || !(size < 1e15))
        {
            return false;
        }

        long whole = (long)size;
        double scale = Number.PowersOfTen[decimals], scaled = (size - whole) * scale;
        long fraction = (long)(scaled + 0.5);
        if (Math.Abs(scaled - fraction) > 0.4999)
        {
            return false;
        }

        if (fraction == (long)scale)
        {
            (whole, fraction) = (whole + 1, 0);
        }

        if (value < 0 && (whole | fraction) != 0)
        {
            text[length++] = (byte)'-';
        }

        Utf8Formatter.TryFormat((ulong)whole, text[length..], out int written);
        length += written;

        // A leading 1 keeps the fraction's zeros, and then gives its place to the mark.
        Utf8Formatter.TryFormat((ulong)(fraction + (long)scale), text[length..], out written);
        text[length] = (byte)mark;
        length += written;
        return true;
    }
}
