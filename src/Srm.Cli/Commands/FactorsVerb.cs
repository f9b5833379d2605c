using System.CommandLine;
using Srm.Cli.Library;

namespace Srm.Cli.Commands;

internal sealed class FactorsVerb : Verb
{
    private readonly Option<string> frame = Usage.Frame("--frame", "The map projection. UTM alone picks each row's zone.", isRequired: true);
    private readonly Option<string> from = Usage.Frame("--from", "The frame of the points, if not the map's own.");
    private readonly RowOptions rows = new();

    public FactorsVerb()
        : base("factors", "Find a map's distortion along the meridian and the parallel, and its convergence.")
    {
        Add(frame);
        Add(from);
        rows.AddTo(this);
    }

    public override string[] Examples =>
    [
        "srm factors --frame UTM:32N --from GEODETIC_WGS_1984 12 50",
        "srm factors --frame EPSG:27700 538890 177320 --json",
    ];

    protected override int Run(ParseResult call)
    {
        bool radians = rows.UsesRadians(call);
        var map = Side.Parse(call.GetRequiredValue(frame), "--frame", radians);
        var source = call.GetValue(from) is { } text ? Side.Parse(text, "--from", radians) : map;
        return rows.Run(call, new FactorsJob(source, map, radians), new());
    }
}
