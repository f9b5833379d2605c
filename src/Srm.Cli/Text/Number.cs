using System.Globalization;

namespace Srm.Cli.Text;

internal enum DecimalMark : byte
{
    None = 0,
    Point = (byte)'.',
    Comma = (byte)',',
}

/// <summary>A number as it was written.</summary>
/// <param name="Mark">The decimal mark that the text has, or that its grouping implies.</param>
/// <param name="IsGrouped">Points or commas part its thousands.</param>
/// <param name="MayBeGrouped">It is like 1,234. The value takes the mark as a decimal mark.</param>
internal readonly record struct Number(double Value, DecimalMark Mark, bool IsGrouped = false, bool MayBeGrouped = false)
{
    private const int LongestText = 400;

    public static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18];

    /// <summary>What a number that <see cref="MayBeGrouped"/> is if its mark parts thousands.</summary>
    public double ValueIfGrouped => Math.Round(Value * 1000);

    /// <summary>The quick way, for a minus, digits and the given mark alone. Correctly rounded.</summary>
    public static bool TryParseSimple(ReadOnlySpan<byte> text, DecimalMark mark, out double value)
    {
        const int MostDigits = 18;
        value = 0;
        int first = text is [(byte)'-', ..] ? 1 : 0, markAt = -1;
        ulong whole = 0;
        for (int i = first; i < text.Length; i++)
        {
            uint digit = (uint)(text[i] - '0');
            if (digit <= 9)
            {
                whole = (whole * 10) + digit;
            }
            else if (text[i] == (byte)mark && markAt < 0)
            {
                markAt = i;
            }
            else
            {
                return false;
            }
        }

        int digits = text.Length - first - (markAt < 0 ? 0 : 1);
        if (digits is 0 or > MostDigits || whole > 1UL << 53)
        {
            return mark == DecimalMark.Point && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
        }

        // Both operands are exact, so the quotient is rounded once (Clinger 1990).
        double size = (long)whole / PowersOfTen[markAt < 0 ? 0 : text.Length - 1 - markAt];
        value = first == 0 ? size : -size;
        return true;
    }

    /// <summary>Reads a finite number with either decimal mark, grouped thousands or an exponent.</summary>
    /// <param name="text">Has been through <see cref="Characters.Plain(string)"/>.</param>
    public static bool TryParse(ReadOnlySpan<char> text, out Number number)
    {
        number = default;

        // A comma at the end parts this number from the next.
        if (text is [] or [.., ','] || text.Length > LongestText)
        {
            return false;
        }

        var body = text[0] is '-' or '+' ? text[1..].TrimStart(' ') : text;
        int exponentAt = body.IndexOfAny("eEdD");
        var digits = exponentAt < 0 ? body : body[..exponentAt];
        int markAt = digits.LastIndexOfAny('.', ',');
        if (markAt >= 0 && digits.IndexOf(digits[markAt]) != markAt)
        {
            markAt = -1;
        }

        var whole = markAt < 0 ? digits : digits[..markAt];
        var fraction = markAt < 0 ? [] : digits[(markAt + 1)..];
        int groupAt = whole.IndexOfAnyExceptInRange('0', '9');
        char group = groupAt < 0 ? '0' : whole[groupAt];
        if ((groupAt >= 0 && !IsInGroups(whole, groupAt)) || fraction.ContainsAnyExceptInRange('0', '9'))
        {
            return false;
        }

        Span<char> clean = stackalloc char[body.Length];
        int length = 0;
        for (int i = 0; i < body.Length; i++)
        {
            if (i >= whole.Length || char.IsAsciiDigit(body[i]))
            {
                clean[length++] = i == markAt ? '.' : i == exponentAt ? 'e' : body[i];
            }
        }

        const NumberStyles Unsigned = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (!double.TryParse(clean[..length], Unsigned, CultureInfo.InvariantCulture, out double size) || !double.IsFinite(size))
        {
            return false;
        }

        var mark = markAt >= 0 ? (DecimalMark)digits[markAt] : group switch { '.' => DecimalMark.Comma, ',' => DecimalMark.Point, _ => DecimalMark.None };
        number = new(text[0] == '-' ? -size : size, mark, group is '.' or ',', markAt > 0 && exponentAt < 0 && groupAt < 0 && IsInGroups(digits, markAt));
        return true;
    }

    private static bool IsInGroups(ReadOnlySpan<char> digits, int firstAt)
    {
        if (firstAt is 0 or > 3 || digits[0] == '0' || digits[firstAt] is not ('.' or ',' or ' ' or '\'') || (digits.Length - firstAt) % 4 != 0)
        {
            return false;
        }

        for (int i = firstAt; i < digits.Length; i += 4)
        {
            if (digits[i] != digits[firstAt] || digits.Slice(i + 1, 3).ContainsAnyExceptInRange('0', '9'))
            {
                return false;
            }
        }

        return true;
    }
}
