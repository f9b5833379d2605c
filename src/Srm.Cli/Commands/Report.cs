using System.Text.Json.Nodes;

namespace Srm.Cli.Commands;

/// <summary>Prints facts as JSON or for people, from one tree, so that the two never differ.</summary>
internal static class Report
{
    public static int Print(JsonNode facts, bool asJson)
    {
        if (!asJson)
        {
            return Usage.Print(Aligned(facts is JsonArray rows ? Table(rows) : Sheet(facts.AsObject())));
        }

        using var output = new Output();
        using (var json = Json.Writer(output, isIndented: true))
        {
            facts.WriteTo(json);
        }

        output.Write("\n");
        output.Commit();
        return 0;
    }

    /// <summary>An object's first value stands alone, and the others follow their keys.</summary>
    public static string Words(JsonNode? node) => node is JsonObject parts
        ? string.Join(", ", parts.Select((part, i) => part.Value is null ? null : i == 0 ? Words(part.Value) : $"{Spaced(part.Key)} {Words(part.Value)}").OfType<string>())
        : node?.ToString() ?? "";

    private static string Spaced(string key) => key.Replace('_', ' ');

    private static List<string[]> Table(JsonArray rows) =>
        rows is [JsonObject first, ..] ? [[.. first.Select(cell => cell.Key)], .. rows.Select(row => row!.AsObject().Select(cell => Words(cell.Value)).ToArray())] : [];

    private static List<string[]> Sheet(JsonObject facts) =>
    [
        .. facts.Where(fact => fact.Value is not null).SelectMany(fact =>
            (fact.Value is JsonArray items ? items.Select(Words).DefaultIfEmpty("none") : [Words(fact.Value)]).Select((line, i) => new[] { i == 0 ? Spaced(fact.Key) : "", line })),
    ];

    private static string Aligned(List<string[]> rows)
    {
        int[] widths = [.. (rows.FirstOrDefault() ?? []).Select((_, i) => rows.Max(row => row[i].Length))];
        return string.Concat(rows.Select(row => string.Join("  ", row.Select((cell, i) => cell.PadRight(widths[i]))).TrimEnd() + "\n"));
    }
}
