using System.CommandLine;
using Srm.Cli.Library;

namespace Srm.Cli.Commands;

internal sealed class GeodesicVerb : Verb
{
    private readonly Option<string> frame = Usage.Frame("--frame", "The frame of the points. The default is GEODETIC_WGS_1984.");
    private readonly Option<bool> direct = Usage.Flag("--direct", "Rows are a start, an azimuth and a distance, and the result is the end.");
    private readonly RowOptions rows = new();

    public GeodesicVerb()
        : base("geodesic", "Find the distance and the azimuths of the shortest line between two points, which have no heights.")
    {
        Add(frame);
        Add(direct);
        rows.AddTo(this);
    }

    public override string[] Examples =>
    [
        "srm geodesic 8.548056 47.458056 151.177222 -33.946111",
        "srm geodesic --direct 8.548056 47.458056 90 100000 --json",
        "srm geodesic --frame UTM:32N 465935 5256167 500000 5300000",
    ];

    protected override int Run(ParseResult call) =>
        rows.Run(call, new GeodesicJob(new(call.GetValue(frame) ?? "GEODETIC_WGS_1984", "--frame"), call.GetValue(direct), rows.UsesRadians(call)), new());
}
