using System.Text.RegularExpressions;

namespace Srm.Tests.Support;

/// <summary>Reads the examples of the manual.</summary>
internal static partial class Markdown
{
    public static string[] Examples(string page) =>
        [.. CSharpBlock().Matches(File.ReadAllText(Path.Combine(Built.Root, page))).Select(match => match.Groups[1].Value)];

    /// <summary>The lines that an example says it prints, each in a comment that begins with "prints".</summary>
    public static string[] Promised(string example) => [.. Prints().Matches(example).Select(match => match.Groups[1].Value)];

    [GeneratedRegex(@"^```(?:csharp|cs)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CSharpBlock();

    [GeneratedRegex("// prints (.*)")]
    private static partial Regex Prints();
}
