using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Srm.Tests;

/// <summary>Compiles each C# example of the manual as a program of its own, and runs it. UnityTests has those of Unity.</summary>
[SetCulture("")]
public class ManualTests
{
    private const string ImplicitUsings = "global using System; global using System.IO; global using System.Linq; global using System.Collections.Generic;";

    private static readonly MetadataReference[] s_references =
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))];

    public static IEnumerable<TestCaseData> Examples() =>
        from page in Directory.GetFiles(Path.Combine(Built.Root, "docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}").Append("README.md")
        where page != "docs/unity.md"
        from example in Markdown.Examples(page).Index()
        select new TestCaseData(example.Item).SetArgDisplayNames(page, $"{example.Index + 1}");

    [TestCaseSource(nameof(Examples))]
    public void An_example_prints_what_it_says(string example)
    {
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create($"Example{Guid.NewGuid():N}", [CSharpSyntaxTree.ParseText(ImplicitUsings), CSharpSyntaxTree.ParseText(example)], s_references).Emit(image);
        Assert.That(result.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error), Is.Empty);

        var console = Console.Out;
        using var printed = new StringWriter();
        Console.SetOut(printed);
        try
        {
            Assembly.Load(image.ToArray()).EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetOut(console);
        }

        if (Markdown.Promised(example) is [_, ..] promised)
        {
            Assert.That(printed.ToString().Lines(), Is.EqualTo(promised));
        }
    }
}
