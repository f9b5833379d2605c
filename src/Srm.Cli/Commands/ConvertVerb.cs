using System.CommandLine;
using Srm.Cli.Library;

namespace Srm.Cli.Commands;

internal sealed class ConvertVerb : Verb
{
    private readonly Option<string> from = Usage.Frame("--from", "The frame of the input. UTM alone reads each row's zone.", isRequired: true);
    private readonly Option<string> to = Usage.Frame("--to", "The frame of the results. UTM alone picks each row's zone.", isRequired: true);
    private readonly RowOptions rows = new();

    public ConvertVerb()
        : base("convert", "Convert a table, or rows of bare numbers, from one frame to another.")
    {
        Add(from);
        Add(to);
        rows.AddTo(this);
    }

    public override string[] Examples =>
    [
        "srm convert --from GEODETIC_WGS_1984 --to UTM 8.548056 47.458056",
        "srm convert --from EPSG:4326 --to EPSG:27700 sites.csv --output sites-grid.csv",
        "echo 465935.48 5256167.24 432.5 | srm convert --from UTM:32N --to GEOCENTRIC_WGS_1984",
    ];

    protected override int Run(ParseResult call)
    {
        var options = new TransformSettings(rows.UsesRadians(call));
        var source = Side.Parse(call.GetRequiredValue(from), "--from", options.Radians);
        var target = Side.Parse(call.GetRequiredValue(to), "--to", options.Radians);
        return rows.Run(call, new Conversion(source, target, options));
    }
}
