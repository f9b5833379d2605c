using System.CommandLine;
using Srm.Cli.Library;

namespace Srm.Cli.Commands;

internal sealed class ConvertVerb : Verb
{
    private readonly Option<string> from = Usage.Frame("--from", "The frame of the input, or MGRS. UTM alone reads each row's zone.", isRequired: true);
    private readonly Option<string> to = Usage.Frame("--to", "The frame of the results, or MGRS. UTM alone picks each row's zone.", isRequired: true);
    private readonly Option<string> geoid = Usage.Text("--geoid", "FILE", "Give heights above sea level, by this GTX grid on WGS 84.");
    private readonly Option<string> fromGeoid = Usage.Text("--from-geoid", "FILE", "The input's heights are above sea level, by this grid.");
    private readonly Option<string> time = Usage.Text("--time", "ISO8601", "The instant, for frames that turn with time. Without it, each row needs its own.");
    private readonly Option<string> timeColumn = Usage.Text("--time-column", "COLUMN", "The column of each row's instant, by name or number.");
    private readonly Option<string> ut1 = Usage.Text("--ut1-utc", "SECONDS", "UT1 minus UTC. The default is 0.");
    private readonly Option<string> polarMotion = Usage.Text("--polar-motion", "XP,YP", "Polar motion in arc seconds. The default is 0,0.");
    private readonly RowOptions rows = new();

    public ConvertVerb()
        : base("convert", "Convert a table, or rows of bare numbers, from one frame to another.")
    {
        Array.ForEach([from, to, geoid, fromGeoid, time, timeColumn, ut1, polarMotion], Add);
        rows.AddTo(this);
    }

    public override string[] Examples =>
    [
        "srm convert --from GEODETIC_WGS_1984 --to UTM 8.548056 47.458056",
        "srm convert --from EPSG:4326 --to EPSG:27700 sites.csv --output sites-grid.csv",
        "echo 32TMT6593556167 | srm convert --from MGRS --to GEODETIC_WGS_1984",
        "srm convert --from EPSG:4326 --to CELESTIOCENTRIC:orm=EARTH_INERTIAL_J2000r0 --time 2024-03-20T03:06Z sites.csv",
    ];

    protected override int Run(ParseResult call)
    {
        bool radians = rows.UsesRadians(call);
        var (sourceGrid, targetGrid) = (call.GetValue(fromGeoid), call.GetValue(geoid));
        var source = Side.Parse(call.GetRequiredValue(from), "--from", radians);
        var target = Side.Parse(call.GetRequiredValue(to), "--to", radians, gridHasHeight: targetGrid is not null);
        if (targetGrid is not null && sourceGrid is null && source.HasHeight && !target.HasHeight)
        {
            Messages.Say("note: The results have no height, so --geoid applies to the input's, as --from-geoid does.");
            (sourceGrid, targetGrid) = (targetGrid, null);
        }

        if (call.GetValue(time) is not null && call.GetValue(timeColumn) is not null)
        {
            throw new RefusalException("Give --time or --time-column, not both.");
        }

        double[] pole = Numbers(call, polarMotion, 2);
        var settings = new TransformSettings(radians)
        {
            Instant = call.GetValue(time) is not { } text ? null
                : Transform.ParseInstant(text, out var instant) is { } failure ? throw new RefusalException($"--time: {failure.Reason}") : instant,
            Ut1MinusUtc = Numbers(call, ut1, 1)[0],
            PolarMotion = (pole[0], pole[1]),
            SourceGeoid = LoadGeoid(sourceGrid),
            TargetGeoid = LoadGeoid(targetGrid),
        };
        return rows.Run(call, new Conversion(source, target, settings), new(TimeColumn: call.GetValue(timeColumn), HasGeoid: sourceGrid is not null));
    }

    private static double[] Numbers(ParseResult call, Option<string> option, int count)
    {
        string? text = call.GetValue(option);
        double[] numbers = text is null ? new double[count]
            : Array.ConvertAll(text.Split(','), word => Number.TryParse(Characters.Plain(word), out var number) ? number.Value : double.NaN);
        return numbers.Length == count && Array.TrueForAll(numbers, double.IsFinite) ? numbers
            : throw new RefusalException($"{option.Name} takes {option.HelpName}, with decimal points, not {Characters.Echo(text!)}.");
    }

    private static unsafe GeoidHandle LoadGeoid(string? path)
    {
        GeoidHandle handle = default;
        if (path is not null)
        {
            fixed (byte* utf8 = Libsrm.Utf8(path))
            {
                Libsrm.Check(srm_geoid_load(utf8, new Frame("GEODETIC_WGS_1984", "--geoid").Handle, &handle));
            }
        }

        return handle;
    }
}
