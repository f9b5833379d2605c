using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace Srm.Generator.Header;

/// <summary>Turns C# documentation comments into C ones.</summary>
internal static partial class Comment
{
    public const int Width = 110;

    /// <summary>The paragraphs of a declaration's summary, then a line for each parameter that has a note.</summary>
    public static string[] Paragraphs(SyntaxNode node)
    {
        var lines = node.GetLeadingTrivia().ToFullString().Split('\n').Select(line => line.Trim()).Where(line => line.StartsWith("///", StringComparison.Ordinal));
        var xml = XElement.Parse($"<doc>{string.Join('\n', lines.Select(line => line[3..].Trim()))}</doc>", LoadOptions.PreserveWhitespace);
        return
        [
            .. xml.Elements().Where(e => e.Name != "param").SelectMany(e => Plain(e).Split("\n\n")).Select(Squeeze),
            .. xml.Elements("param").Select(e => $"@param {Names.Snake(e.Attribute("name")!.Value)} {Squeeze(Plain(e))}"),
        ];
    }

    public static IEnumerable<string> Of(SyntaxNode node, string indent = "") => Block(Paragraphs(node), indent, "/**");

    public static IEnumerable<string> Block(string[] paragraphs, string indent, string opening)
    {
        string[] lines =
        [
            .. paragraphs.SelectMany((text, i) => Fill(text.Split(' '), Width - indent.Length - 3)
                .Prepend("").Skip(i == 0 || (text[0] == '@' && paragraphs[i - 1][0] == '@') ? 1 : 0)),
        ];
        return lines switch
        {
            [] => [],
            [var only] when only.Length + indent.Length + 7 <= Width => [$"{indent}{opening} {only} */"],
            _ => [indent + opening, .. lines.Select(line => $"{indent} * {line}".TrimEnd()), indent + " */"],
        };
    }

    /// <summary>Joins words by spaces into lines of at most <paramref name="width"/> characters.</summary>
    public static List<string> Fill(IEnumerable<string> words, int width)
    {
        List<string> lines = [];
        foreach (string word in words)
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + word.Length <= width)
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    private static string Plain(XNode node) => node switch
    {
        XElement { Name.LocalName: "paramref" } reference => Names.Snake(reference.Attribute("name")!.Value),
        XElement element => string.Concat(element.Nodes().Select(Plain)),
        _ => ((XText)node).Value,
    };

    private static string Squeeze(string text) => Spaces().Replace(text.Trim(), " ");

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
