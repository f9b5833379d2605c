using static Srm.Engine.Operations.GridReference;

namespace Srm.Engine.Operations;

/// <summary>
/// The text of a grid reference: a grid zone, two letters for a 100 km square, and as many digits of easting as of
/// northing. The letters are those of WGS 84.
/// </summary>
internal static class Lettering
{
    public const string NoSuchSquare = "its grid zone has no square with those letters";

    private const int Longest = 5 + (2 * MostDigits), UtmColumns = 8, UtmRows = 20;

    /// <summary>The columns of a cap, eastwards from the pole. They lack the letters that would clash with UTM squares nearby.</summary>
    private static ReadOnlySpan<byte> PolarColumns => "ABCFGHJKLPQRSTUXYZ"u8;

    /// <summary>Writes the text, which truncates, and gives its length.</summary>
    public static int Write(in GridReference reference, Span<byte> text)
    {
        var (zone, easting, northing, digits) = reference;
        int length = zone.IsPolar ? 0 : 2;
        WriteDigits(zone.Number, text[..length]);
        text[length++] = GridZone.Letters[zone.Band];
        if (digits == ZoneOnly)
        {
            return length;
        }

        int column = (int)(easting / LetteredSquare) - FirstColumn(zone), row = (int)(northing / LetteredSquare) - FirstRow(zone);
        text[length++] = Columns(zone)[column];
        text[length++] = GridZone.Letters[zone.IsPolar ? row : row % UtmRows];
        WriteDigits(easting % LetteredSquare / SideOf(digits), text.Slice(length, digits));
        WriteDigits(northing % LetteredSquare / SideOf(digits), text.Slice(length + digits, digits));
        return length + (2 * digits);
    }

    /// <summary>
    /// Reads text in any letter case and spacing, and gives what is wrong with it, or null. Whether the lettered
    /// square reaches into its zone is left to the caller.
    /// </summary>
    public static string? Read(ReadOnlySpan<byte> text, out GridReference reference)
    {
        reference = default;
        Span<byte> packed = stackalloc byte[Longest];
        if (Pack(text, ref packed) is { } fault)
        {
            return fault;
        }

        int figures = packed.IndexOfAnyExceptInRange((byte)'0', (byte)'9');
        if (figures is < 0 or > 2)
        {
            return "it must begin with a zone of one or two digits and a band letter, or with A, B, Y or Z in a polar cap";
        }

        var zone = new GridZone((int)Number(packed[..figures]), GridZone.Letters.IndexOf(packed[figures]));
        if (zone.Band < 0 || !zone.Exists || (zone.IsPolar && figures > 0))
        {
            return "there is no such grid zone";
        }

        reference = new(zone, 0, 0, ZoneOnly);
        return packed.Length == figures + 1 ? null : ReadSquare(packed[(figures + 1)..], ref reference);
    }

    private static string? ReadSquare(ReadOnlySpan<byte> text, ref GridReference reference)
    {
        var zone = reference.Zone;
        if (text.Length < 2 || text[..2].ContainsAnyExceptInRange((byte)'A', (byte)'Z'))
        {
            return "two letters must follow the grid zone";
        }

        var numerals = text[2..];
        int digits = numerals.Length / 2;
        if (numerals.ContainsAnyExceptInRange((byte)'0', (byte)'9') || numerals.Length % 2 != 0 || digits > MostDigits)
        {
            return "it must end with an easting and a northing of equally many digits, at most 11 each";
        }

        int column = Columns(zone).IndexOf(text[0]), row = GridZone.Letters.IndexOf(text[1]);
        if (column < 0 || row < 0 || (!zone.IsPolar && row >= UtmRows))
        {
            return NoSuchSquare;
        }

        row += FirstRow(zone);
        if (!zone.IsPolar)
        {
            // The row letters repeat every 2000 km, and no band is so tall: take the turn nearest the band's middle.
            const double RowsPerDegree = 1.111;
            double middle = ((zone.South + zone.North) / 2.0 * RowsPerDegree) + (zone.IsNorthern ? 0 : SouthernEquatorRow);
            row += UtmRows * (int)Math.Floor(((middle - row) / UtmRows) + 0.5);
        }

        reference = new(
            zone,
            ((column + FirstColumn(zone)) * LetteredSquare) + (Number(numerals[..digits]) * SideOf(digits)),
            (row * LetteredSquare) + (Number(numerals[digits..]) * SideOf(digits)),
            digits);
        return null;
    }

    /// <summary>Drops white space and raises the letters.</summary>
    private static string? Pack(ReadOnlySpan<byte> text, ref Span<byte> packed)
    {
        // The runs of digits since the last letter: how many, where the first starts, and where the last does.
        int length = 0, runs = 0, firstRun = 0, lastRun = 0;
        bool afterDigit = false;
        foreach (byte symbol in text)
        {
            bool digit = char.IsAsciiDigit((char)symbol), letter = char.IsAsciiLetter((char)symbol);
            if (digit || letter)
            {
                if (length == packed.Length)
                {
                    return "it is too long";
                }

                if (letter)
                {
                    (runs, firstRun) = (0, length + 1);
                }
                else if (!afterDigit)
                {
                    (runs, lastRun) = (runs + 1, length);
                }

                packed[length++] = letter ? (byte)(symbol & ~0x20) : symbol;
            }
            else if (symbol is not ((byte)' ' or (>= (byte)'\t' and <= (byte)'\r')))
            {
                return "it may hold only letters, digits and spaces";
            }

            afterDigit = digit;
        }

        // Halving "723 49118" would silently give another place.
        packed = packed[..length];
        return runs == 2 && firstRun > 0 && lastRun - firstRun != length - lastRun ? "its easting and northing differ in length" : null;
    }

    private static ReadOnlySpan<byte> Columns(GridZone zone) =>
        zone.IsPolar ? PolarColumns : GridZone.Letters.Slice((zone.Number - 1) % 3 * UtmColumns, UtmColumns);

    private static int FirstColumn(GridZone zone) => !zone.IsPolar ? 1 : PoleColumnAndRow - (zone.IsEasternHalf ? 0 : PolarColumns.Length);

    /// <summary>The row that is lettered A. Even zones are five letters ahead of odd ones.</summary>
    private static int FirstRow(GridZone zone) => zone.IsPolar ? (zone.IsNorthern ? 13 : 8) : zone.Number % 2 == 0 ? -5 : 0;

    private static long Number(ReadOnlySpan<byte> digits)
    {
        long value = 0;
        foreach (byte digit in digits)
        {
            value = (10 * value) + digit - '0';
        }

        return value;
    }

    private static void WriteDigits(long value, Span<byte> digits)
    {
        for (int i = digits.Length - 1; i >= 0; i--, value /= 10)
        {
            digits[i] = (byte)('0' + (value % 10));
        }
    }
}
