using System.Globalization;
using Srm.Cli;
using Srm.Cli.Tables;
using Srm.Cli.Text;
using static Srm.Fuzz.Target;

namespace Srm.Fuzz;

/// <summary>The command's parsers.</summary>
internal static class CommandTargets
{
    private static readonly Component[][] s_jobs =
    [
        [new("longitude", Quantity.Longitude), new("latitude", Quantity.Latitude), new("height", Quantity.Length, IsOptional: true)],
        [new("zone", Quantity.Zone), new("easting", Quantity.Length), new("northing", Quantity.Length), new("height", Quantity.Length, IsOptional: true)],
        [new("x", Quantity.Length), new("y", Quantity.Length), new("z", Quantity.Length), new("time", Quantity.Time)],
    ];

    /// <summary>Text is refused or gives a finite value, which is the runtime's if the runtime can read it too.</summary>
    public static void Angles(byte[] input)
    {
        string text = Characters.Plain(Characters.Decode(input));
        bool isPlain = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double expected);
        void Check(bool isRead, double value, string what) =>
            Require(!isRead || (double.IsFinite(value) && (!isPlain || value == expected)), $"the {what} {value} is finite and right");

        Check(Angle.Parse(text, out var angle) is null, angle.Value, "angle");
        Check(Number.TryParse(text, out var number), number.Value, "number");
        Check(Number.TryParseSimple(input, DecimalMark.Point, out double simple), simple, "simple number");
    }

    /// <summary>A file is refused or gets a layout, under which each row fails or gives finite numbers.</summary>
    public static void Table(byte[] input)
    {
        foreach (var components in s_jobs)
        {
            try
            {
                var layout = new Detector(components, new()).Detect(input, hasEnded: true);
                Require(layout is not null, "a whole file gets a layout");
                ReadRows(input, components, layout!);
            }
            catch (RefusalException refusal)
            {
                Require(refusal.Message.Length > 0, "a refusal has a cause");
            }
        }
    }

    private static void ReadRows(ArraySegment<byte> text, Component[] components, Layout layout)
    {
        var (reader, row, values) = (new RowReader(components, layout, false), new Row(), new Values(components.Length));
        while (Splitter.Split(text, hasEnded: true, layout.Separator, row) is > 0 and int length)
        {
            if (row.Line >= layout.FirstDataLine && row.FilledCount > 0 && !layout.IsComment(row) && reader.Read(row, values) is null)
            {
                Require(components.Index().All(c => c.Item.IsText || double.IsFinite(values.Numbers[c.Index])), $"line {row.Line} gives finite numbers");
            }

            text = text[length..];
        }

        Require(text.Count == 0, "the rows cover the file");
    }
}
