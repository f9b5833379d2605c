using Microsoft.CodeAnalysis;

namespace Srm.Tests;

/// <summary>Compiles each C# example of the manual as a program of its own, and runs it. UnityTests has those of Unity.</summary>
[SetCulture("")]
public class ManualTests
{
    private const string ImplicitUsings = "global using System; global using System.IO; global using System.Linq; global using System.Collections.Generic;";

    public static IEnumerable<TestCaseData> Examples() =>
        from page in Directory.GetFiles(Path.Combine(Built.Root, "docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}").Append("README.md")
        where page != "docs/unity.md"
        from example in Markdown.Examples(page).Index()
        select new TestCaseData(example.Item).SetArgDisplayNames(page, $"{example.Index + 1}");

    [TestCaseSource(nameof(Examples))]
    public void An_example_prints_what_it_says(string example)
    {
        var program = Compiler.Load(OutputKind.ConsoleApplication, ImplicitUsings, example);
        var console = Console.Out;
        using var printed = new StringWriter();
        Console.SetOut(printed);
        try
        {
            program.EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetOut(console);
        }

        Assert.That(printed.ToString().Lines(), Is.EqualTo(Markdown.Promised(example)));
    }
}
