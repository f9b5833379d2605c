using System.Buffers;
using System.Text;
using System.Text.Json.Nodes;

namespace Srm.Cli.Commands;

/// <summary>Prints facts as JSON or for people, from one tree, so that the two never differ.</summary>
internal static class Report
{
    public static void Print(JsonNode facts, bool asJson) =>
        Destination.Print(asJson ? AsJson(facts) : Aligned([.. facts is JsonArray rows ? Table(rows) : Sheet(facts.AsObject())]));

    public static string AsJson(JsonNode facts)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = Json.Writer(bytes, isIndented: true))
        {
            facts.WriteTo(json);
        }

        return $"{Encoding.UTF8.GetString(bytes.WrittenSpan)}\n";
    }

    /// <summary>A value on one line.</summary>
    public static string Words(JsonNode? node) => node switch
    {
        JsonObject parts => string.Join(", ", Phrases(parts)),
        JsonArray items => string.Join(' ', items.Select(Words)),
        _ => node?.ToString() ?? "",
    };

    // The first value is the object's name, and needs no key.
    private static IEnumerable<string> Phrases(JsonObject parts) =>
        from part in parts.Index()
        where part.Item.Value is not null
        select part.Index == 0 ? Words(part.Item.Value) : $"{Spaced(part.Item.Key)} {Words(part.Item.Value)}";

    private static string Spaced(string key) => key.Replace('_', ' ');

    // A line of keys, then a line an object.
    private static IEnumerable<string[]> Table(JsonArray rows)
    {
        if (rows is [JsonObject first, ..])
        {
            yield return [.. first.Select(cell => cell.Key)];
        }

        foreach (var row in rows)
        {
            yield return [.. row!.AsObject().Select(cell => Words(cell.Value))];
        }
    }

    // A line a fact, or a line an item where the fact is a list.
    private static IEnumerable<string[]> Sheet(JsonObject facts)
    {
        foreach (var (key, value) in facts.Where(fact => fact.Value is not null))
        {
            var lines = value is JsonArray items ? items.Select(Words).DefaultIfEmpty("none") : [Words(value)];
            foreach (var (i, line) in lines.Index())
            {
                yield return [i == 0 ? Spaced(key) : "", line];
            }
        }
    }

    private static string Aligned(string[][] rows)
    {
        int[] widths = [.. Enumerable.Range(0, rows.FirstOrDefault()?.Length ?? 0).Select(i => rows.Max(row => row[i].Length))];
        return string.Concat(rows.Select(row => string.Join("  ", row.Select((cell, i) => cell.PadRight(widths[i]))).TrimEnd() + "\n"));
    }
}
