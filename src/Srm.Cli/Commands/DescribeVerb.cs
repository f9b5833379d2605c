using System.CommandLine;
using System.Text.Json.Nodes;
using Srm.Cli.Library;
using Srm.Cli.Tables;

namespace Srm.Cli.Commands;

internal sealed unsafe class DescribeVerb : Verb
{
    private readonly Argument<string> frame = new("frame") { Description = "A frame, as in UTM:32N or EPSG:27700." };
    private readonly Option<string> to = Usage.Frame("--to", "Show also the stages of the route to this frame.");
    private readonly Option<bool> json = Usage.Json();

    public DescribeVerb()
        : base("describe", "Show a frame's components, datum, regions and canonical text.")
    {
        Add(frame);
        Add(to);
        Add(json);
    }

    public override string[] Examples => ["srm describe UTM:32N", "srm describe EPSG:27700 --to GEODETIC_WGS_1984 --json"];

    protected override int Run(ParseResult call)
    {
        var source = new Frame(call.GetRequiredValue(frame), "describe");
        var info = source.Info;
        SrfRegions regions;
        Libsrm.Check(srm_srf_describe_regions(source.Handle, &regions));
        Component[] bounded = regions.Type switch
        {
            RegionType.None => [],
            RegionType.Geodetic => new Frame("CELESTIODETIC", "describe").Components,
            _ => source.Components,
        };
        var facts = new JsonObject
        {
            ["text"] = source.Text,
            ["template"] = Registry.Label(info.SrfTemplate),
            ["coordinate_system"] = Registry.Label(info.Cs),
            ["components"] = new JsonArray([.. source.Components.Select(Describe)]),
            ["orm"] = info.Orm == 0 ? null : new JsonObject { ["label"] = Registry.Label(info.Orm), ["body"] = Registry.Describe(info.Orm).Body.ToString() },
            ["turns_with_time"] = info.IsDynamic != 0,
            ["ellipsoid"] = info.A == 0 ? null : new JsonObject
            {
                ["label"] = info.Orm == 0 ? null : Registry.Label(Registry.Describe(info.Orm).Rd),
                ["a"] = info.A,
                ["inverse_flattening"] = info.InverseFlattening,
            },
            ["rt"] = Describe(info.Rt),
            ["valid_region"] = Describe(bounded, regions.Valid),
            ["extended_region"] = Describe(bounded, regions.Extended),
        };
        if (call.GetValue(to) is { } text)
        {
            var target = new Frame(text, "--to");
            var transform = new Transform(source, target, new(Radians: false));
            facts["to"] = target.Text;
            facts["needs_time"] = transform.NeedsInstants;
            facts["stages"] = new JsonArray([.. transform.Stages.Select(stage => (JsonNode)stage)]);
        }

        return Report.Print(facts, call.GetValue(json));
    }

    private static JsonObject Describe(Component component) => new()
    {
        ["name"] = component.Name,
        ["unit"] = component.IsAngle ? "degree" : "metre",
        ["positive"] = component.Quantity switch { Quantity.Longitude => "east", Quantity.WestLongitude => "west", _ => null },
    };

    private static JsonObject? Describe(RtCode code)
    {
        if (Registry.Find(RegistryKind.Rt, (int)code) is not { } entry)
        {
            return null;
        }

        var shift = Registry.Describe(code).ToReference;
        var facts = new JsonObject { ["label"] = entry.Label, ["region"] = entry.Name, ["stt"] = Registry.Find(RegistryKind.Stt, (int)shift.Stt)?.Label };
        (string Name, double Value)[] parameters =
        [
            ("dx", shift.Dx), ("dy", shift.Dy), ("dz", shift.Dz),
            ("rx_arcsec", Degrees(shift.Rx, 3600)), ("ry_arcsec", Degrees(shift.Ry, 3600)), ("rz_arcsec", Degrees(shift.Rz, 3600)), ("scale_ppm", shift.ScalePpm),
        ];
        foreach (var (name, value) in parameters.Where(parameter => parameter.Value != 0))
        {
            facts[name] = value;
        }

        return facts;
    }

    // Null where nothing is bounded.
    private static JsonArray? Describe(Component[] components, BoundsArray3 bounds)
    {
        JsonNode[] ranges = [.. components.Zip([bounds[0], bounds[1], bounds[2]]).Where(pair => double.IsFinite(pair.Second.Lower) || double.IsFinite(pair.Second.Upper)).Select(pair => new JsonObject
        {
            ["component"] = pair.First.Name,
            ["from"] = Bound(pair.Second.Lower, pair.First),
            ["to"] = Bound(pair.Second.Upper, pair.First),
        })];
        return ranges.Length == 0 ? null : new(ranges);
    }

    private static double? Bound(double value, Component component) => !double.IsFinite(value) ? null : component.IsAngle ? Degrees(value) : value;

    // Rounding takes off what the trip through radians put on.
    private static double Degrees(double radians, double parts = 1) => Math.Round(radians * NamedUnit.DegreesInRadian * parts, 9);
}
