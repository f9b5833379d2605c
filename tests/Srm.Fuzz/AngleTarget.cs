using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Srm.Cli.Text;
using static Fuzz.Target;

namespace Fuzz;

/// <summary>The command's angles and numbers, against the runtime's parser and formatter, and against one another.</summary>
internal static partial class AngleTarget
{
    public static void Run(byte[] input)
    {
        string text = Characters.Plain(Characters.Decode(input));
        Require(Characters.Plain(text) == text, "plain text stays as it is");
        Require(!Characters.Echo(input).Any(char.IsControl), "an echo has no control character");

        double? angle = Angle.Parse(text, out var parsed) is null ? parsed.Value : null;
        double? number = Number.TryParse(text, out var written) ? written.Value : null;
        Require(double.IsFinite(angle ?? 0) && double.IsFinite(number ?? 0), "what is read is finite");
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain))
        {
            Require((angle ?? plain).Equals(plain) && (number ?? plain).Equals(plain), $"a plain number is read as {plain}");
        }

        foreach (var mark in (ReadOnlySpan<DecimalMark>)[DecimalMark.Point, DecimalMark.Comma])
        {
            Require(!Number.TryParseSimple(input, mark, out double simple) || simple == (number ?? simple), $"the quick way gives {number} too");
        }

        CheckSexagesimal(text, angle);
        if (angle is { } value)
        {
            CheckHemisphere(text, parsed);
            CheckPrinting(value, decimals: input.Length % (NumberFormat.MostDecimals + 1));
        }
    }

    // The commonest spellings must be read, and rightly.
    private static void CheckSexagesimal(string text, double? angle)
    {
        if (Sexagesimal().Match(text) is { Success: true, Groups: var parts })
        {
            double Part(int i) => parts[i].Success ? double.Parse(parts[i].Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;
            double expected = (Part(1) + (Part(2) / 60) + (Part(3) / 3600)) * (parts[4].Value is "S" or "W" ? -1 : 1);
            Require(Math.Abs((angle ?? double.NaN) - expected) < 1e-12, $"it is {expected} degrees, not {angle}");
        }
    }

    private static void CheckHemisphere(string text, Angle angle)
    {
        if (angle.Hemisphere == 0 && text[0] != '-')
        {
            Require(Angle.Parse($"W {text}", out var west) is null && west.Value == -angle.Value, "a W before it turns its sign");
        }
    }

    private static void CheckPrinting(double value, int decimals)
    {
        Span<byte> room = stackalloc byte[NumberFormat.LongestText];
        string printed = Encoding.ASCII.GetString(room[..NumberFormat.Write(value, decimals, DecimalMark.Point, room)]);
        Require(printed.TrimStart('-') == Math.Abs(value).ToString($"F{decimals}", CultureInfo.InvariantCulture), $"{printed} is rounded as the runtime rounds");

        printed = Encoding.ASCII.GetString(room[..NumberFormat.Write(value, NumberFormat.Full, DecimalMark.Comma, room)]);
        Require(Number.TryParse(printed, out var again) && again.Value == value, $"{printed} reads back");
    }

    [GeneratedRegex("""^([0-9]{1,3})(?:[°d] ?|:)([0-5]?[0-9])(?:(?:' ?|:)([0-5]?[0-9](?:[.,][0-9]{1,9})?)"?|')? ?([NSEW])?$""")]
    private static partial Regex Sexagesimal();
}
