using System.CommandLine;
using System.Text.Json.Nodes;
using Srm.Cli.Library;

namespace Srm.Cli.Commands;

internal sealed unsafe class ListVerb : Verb
{
    private static readonly (string Name, RegistryKind Kind, Func<Registry.Entry, IEnumerable<JsonObject>> Rows)[] Kinds =
    [
        ("frames", RegistryKind.StandardSrf, StandardFrame),
        ("sets", RegistryKind.SrfSet, Set),
        ("members", RegistryKind.SrfSet, Members),
        ("templates", RegistryKind.SrfTemplate, Template),
        ("orms", RegistryKind.Orm, Orm),
        ("rts", RegistryKind.Rt, Rt),
        ("ellipsoids", RegistryKind.Rd, Ellipsoid),
    ];

    private readonly Argument<string> kind = new("kind") { Description = $"One of {KindNames}." };
    private readonly Argument<string[]> words = new("word") { Description = "Keep the entries that have every word, in any column and letter case." };
    private readonly Option<bool> json = Usage.Json();

    public ListVerb()
        : base("list", "Search the registry of frames, datums and ellipsoids.")
    {
        Add(kind);
        Add(words);
        Add(json);
    }

    public override string[] Examples => ["srm list frames britain", "srm list rts OSGB_1936", "srm list ellipsoids mars --json"];

    private static string KindNames => string.Join(", ", Kinds.Select(each => each.Name));

    protected override int Run(ParseResult call)
    {
        string name = call.GetRequiredValue(kind).ToLowerInvariant();
        string[] wanted = call.GetValue(words) ?? [];
        Usage.RefuseUnknownOptions(call, wanted);
        if (Array.Find(Kinds, each => each.Name == name || each.Name == $"{name}s") is not { Name: not null } chosen)
        {
            throw new RefusalException($"Unknown kind {Characters.Echo(name)}; the kinds are {KindNames}.");
        }

        var rows = new JsonArray([.. Registry.Entries(chosen.Kind).SelectMany(chosen.Rows).Where(row => wanted.All(word => row.Any(cell => Has(cell.Value, word))))]);
        if (rows.Count == 0)
        {
            Messages.Say($"None of the {chosen.Name} has {Characters.Echo(string.Join(' ', wanted))}.");
        }

        return Report.Print(rows, call.GetValue(json));
    }

    private static bool Has(JsonNode? cell, string word) => Report.Words(cell).Replace('_', ' ').Contains(word.Replace('_', ' '), StringComparison.OrdinalIgnoreCase);

    private static int? Epsg(int code) => code == 0 ? null : code;

    private static JsonObject[] Row(Registry.Entry entry, params KeyValuePair<string, JsonNode?>[] cells) => [new([new("label", entry.Label), new("code", entry.Code), .. cells])];

    private static JsonObject[] StandardFrame(Registry.Entry entry)
    {
        StandardSrfInfo info;
        Libsrm.Check(srm_standard_srf_describe((StandardSrfCode)entry.Code, &info));
        return Row(entry, new("epsg", Epsg(info.Epsg)), new("orm", Registry.Label(info.Orm)), new("name", entry.Name), new("region", info.Region.ToString()));
    }

    private static JsonObject[] Set(Registry.Entry entry)
    {
        var info = Registry.Describe((SrfSetCode)entry.Code);
        string first = new Frame($"{entry.Label}:1", "list").Text.Split(',')[0];
        return Row(entry, new("members", info.MemberCount), new("orm", Registry.Label(info.Orm)), new("name", entry.Name), new("example", first));
    }

    private static JsonObject[] Members(Registry.Entry entry)
    {
        var set = (SrfSetCode)entry.Code;
        string Label(int member) => Libsrm.Text((text, capacity, length) => srm_srf_set_member_label(set, member, text, capacity, length));

        // The cells of GTRS have numbers alone.
        return [.. Enumerable.Range(1, Label(1) == "" ? 0 : Registry.Describe(set).MemberCount).Select(member => new JsonObject
        {
            ["frame"] = new Frame($"{entry.Label}:{member}", "list").Text.Split(',')[0],
            ["code"] = member,
            ["label"] = Label(member),
            ["set"] = entry.Name,
        })];
    }

    private static JsonObject[] Template(Registry.Entry entry)
    {
        SrfTemplateInfo info;
        CsInfo cs;
        Libsrm.Check(srm_srf_template_describe((SrfTemplateCode)entry.Code, &info));
        Libsrm.Check(srm_cs_describe(info.Cs, &cs));
        string components = $"{cs.Components[0].Name} {cs.Components[1].Name} {cs.Components[2].Name}";
        return Row(entry, new("coordinate_system", Registry.Label(info.Cs)), new("components", components.TrimEnd()));
    }

    private static JsonObject[] Orm(Registry.Entry entry)
    {
        var info = Registry.Describe((OrmCode)entry.Code);
        return Row(entry, new("epsg", Epsg(info.Epsg)), new("body", info.Body.ToString()), new("ellipsoid", Registry.Label(info.Rd)), new("name", entry.Name));
    }

    private static JsonObject[] Rt(Registry.Entry entry)
    {
        var info = Registry.Describe((RtCode)entry.Code);
        bool isDefault = (int)Registry.Describe(info.Orm).DefaultRt == entry.Code;
        return Row(entry, new("orm", Registry.Label(info.Orm)), new("default", isDefault), new("nga", info.NgaCode.ToString()), new("region", entry.Name));
    }

    private static JsonObject[] Ellipsoid(Registry.Entry entry)
    {
        RdInfo info;
        Libsrm.Check(srm_rd_describe((RdCode)entry.Code, &info));
        return info.A == 0 ? [] : Row(
            entry, new("body", info.Body.ToString()), new("a", info.A), new("b", info.B), new("c", info.C), new("inverse_flattening", info.InverseFlattening), new("name", entry.Name));
    }
}
