using System.Text.RegularExpressions;

namespace Srm.Generator.Header;

/// <summary>
/// Writes <c>docs/c-reference.md</c> from the text of <c>srm.h</c>, in which blank lines part the declarations and each
/// follows its comment.
/// </summary>
internal static partial class ReferenceWriter
{
    // The registry's long tables are better searched than read.
    private const int MostConstants = 40;

    public static string Write(string header)
    {
        Entry[] entries = [.. header.Split("\n\n").Select(Entry.Parse)];
        var constants = entries.Where(entry => entry.Code.StartsWith("enum {", StringComparison.Ordinal)).ToDictionary(entry => entry.Text, entry => entry.Code);
        List<Part> parts = [];
        foreach (var entry in entries)
        {
            if (Title().Match(entry.Text) is { Success: true } title)
            {
                parts.Add(new(title.Groups[1].Value, [], [$"## {title.Groups[1]}", Prose(entry.Text[title.Length..])]));
            }
            else if (Name().Match(entry.Code) is { Success: true, Groups: var names })
            {
                string name = names["name"].Value;
                parts[^1].Calls.AddRange(names["call"].Success ? [Link($"`{name}`", name)] : []);
                parts[^1].Body.AddRange([$"### {name}", Prose(entry.Text), Listing(entry.Code.Replace("SRM_API ", ""), constants.GetValueOrDefault(name))]);
            }
        }

        // C needs the types of the codes first. Here they go last, in place of their constants, which they now hold.
        parts = [.. parts[1..^1], parts[0]];
        string[] page =
        [
            "# C reference",
            "Generated from [`srm.h`](../include/srm/srm.h) by `cmake --build build --target generate`. "
                + "The [guide](c-and-cpp.md) shows how to link and call the library.",
            "## Rules for every call",
            Prose(entries[0].Text[entries[0].Text.IndexOf("\n- ", StringComparison.Ordinal)..]),
            "`SRM_VERSION`, and the numbers `SRM_VERSION_MAJOR`, `SRM_VERSION_MINOR` and `SRM_VERSION_PATCH`, give the version of the header.",
            "## Index",
            string.Join('\n', ["| Section | Calls |", "|---|---|", .. parts.Select(part => $"| {Link(part.Title, part.Title)} | {string.Join(", ", part.Calls)} |")]),
            .. parts.SelectMany(part => part.Body),
        ];
        return string.Join("\n\n", page.Where(paragraph => paragraph != "")) + "\n";
    }

    private static string Link(string text, string heading) => $"[{text}](#{heading.ToLowerInvariant().Replace(",", "").Replace(' ', '-')})";

    private static string Listing(string declaration, string? constants) =>
        constants?.Count(c => c == '=') is > MostConstants and var count
            ? $"{Listing(declaration, null)}\n\nIts {count} constants are in `srm.h`, and [`srm list`](command.md) searches them."
            : $"```c\n{declaration}\n{(constants is null ? "" : constants + "\n")}```";

    private static string Prose(string comment) => Parameter().Replace(Identifier().Replace(comment.Trim().Replace("*", @"\*"), "`$0`"), "- `$1`: ");

    [GeneratedRegex(@"^==== (.*) ====")]
    private static partial Regex Title();

    [GeneratedRegex(@"^(?<call>SRM_API) .*?(?<name>\w+)\(|^typedef \w+ (?<name>\w+)")]
    private static partial Regex Name();

    [GeneratedRegex(@"(?<!@param |[""\w]|""[^""\s]*)\b(\w+_\w+|NULL)\b(\(\))?")]
    private static partial Regex Identifier();

    [GeneratedRegex(@"^@param (\w+) ", RegexOptions.Multiline)]
    private static partial Regex Parameter();

    [GeneratedRegex(@"\A/\*\*?(?<text>.*?)\*/\n?", RegexOptions.Singleline)]
    private static partial Regex LeadingComment();

    [GeneratedRegex(@"^ \*( |$)", RegexOptions.Multiline)]
    private static partial Regex Margin();

    private sealed record Part(string Title, List<string> Calls, List<string> Body);

    /// <summary>The words of a comment, and the code below it. Either may be empty.</summary>
    private sealed record Entry(string Text, string Code)
    {
        public static Entry Parse(string block)
        {
            var comment = LeadingComment().Match(block);
            return new(Margin().Replace(comment.Groups["text"].Value, "").Trim(), block[comment.Length..]);
        }
    }
}
