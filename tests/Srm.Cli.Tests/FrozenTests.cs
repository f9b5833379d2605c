using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Srm.Cli.Tests;

/// <summary>Holds the command to the records in tests/frozen, whose opening lines say what may change.</summary>
public sealed class FrozenTests : Shell
{
    private const string AnyText = "...";

    [Fact]
    public void Every_frozen_verb_flag_and_value_is_still_there()
    {
        if (Environment.GetEnvironmentVariable("SRM_RECORD") == "1")
        {
            File.AppendAllLines(RecordPath("command.txt"), [.. Surface.Facts.Except(Frozen("command.txt"))]);
        }

        Assert.Empty(Frozen("command.txt").Except(Surface.Facts));
    }

    [Fact]
    public void No_frozen_verb_requires_a_new_flag()
    {
        static string Verb(string fact) => fact.Split(' ')[1];
        string[] frozen = Frozen("command.txt");
        Assert.DoesNotContain(Surface.Facts.Except(frozen), fact => fact.EndsWith("(required)", StringComparison.Ordinal) && frozen.Select(Verb).Contains(Verb(fact)));
    }

    [Fact]
    public void Every_frozen_call_gives_what_it_gave()
    {
        var samples = Regex.Split(string.Concat(Frozen("command-samples.txt").Select(line => $"{line}\n")), @"^\$ ", RegexOptions.Multiline)[1..];
        Assert.NotEmpty(samples);
        Assert.All(samples.Select(sample => sample.Split('\n', 2)), sample =>
        {
            var (call, frozen) = (sample[0], sample[1]);
            var outcome = Run(call);
            var status = Regex.Match(frozen, @"^exit (\d+)\n", RegexOptions.Multiline);
            Assert.Equal(status.Success ? status.Groups[1].Value : "0", $"{outcome.Status}");

            string output = status.Success ? frozen[..status.Index] : frozen;
            if (call.Contains("--json", StringComparison.Ordinal))
            {
                Assert.True(Holds(JsonNode.Parse(outcome.Output), JsonNode.Parse(output), mayGrow: call.StartsWith("srm list", StringComparison.Ordinal)), $"It gave {outcome.Output}");
            }
            else
            {
                Assert.Equal(output, outcome.Output);
            }
        });
    }

    private static string RecordPath(string name) => Path.Combine(Outside.Root, "tests", "frozen", name);

    private static string[] Frozen(string name) =>
        [.. File.ReadLines(RecordPath(name)).Where(line => line != "" && !line.StartsWith("##", StringComparison.Ordinal))];

    // Objects may gain keys, and the registry entries.
    private static bool Holds(JsonNode? now, JsonNode? frozen, bool mayGrow = false) => (now, frozen) switch
    {
        (JsonObject has, JsonObject had) => had.All(each => has.ContainsKey(each.Key) && Holds(has[each.Key], each.Value)),
        (JsonArray has, JsonArray had) when mayGrow => had.All(entry => has.Any(each => Holds(each, entry))),
        (JsonArray has, JsonArray had) => has.Count == had.Count && has.Zip(had).All(pair => Holds(pair.First, pair.Second)),
        (JsonValue has, JsonValue had) when had.ToString() == AnyText => has.TryGetValue(out string? _),
        _ => JsonNode.DeepEquals(now, frozen),
    };
}
