using System.Diagnostics;
using System.Globalization;
using System.Reflection;

namespace Srm.Engine.Tests.Support;

/// <summary>Data and programs from outside the project. A test that lacks one skips, but fails when CI is true.</summary>
internal static class Outside
{
    public static string Root { get; } =
        typeof(Outside).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(a => a.Key == "ProjectRoot").Value!;

    public static void Need(bool present, string what)
    {
        Assert.True(present || Environment.GetEnvironmentVariable("CI") != "true", $"CI needs {what}.");
        Skip.IfNot(present, $"Needs {what}.");
    }

    /// <summary>A file of the reference material that lies beside the checkout.</summary>
    public static string Shared(string relative)
    {
        string path = Path.Combine(Root, "..", "shared", relative);
        Need(File.Exists(path), $"../shared/{relative}");
        return path;
    }

    /// <summary>The rows of a separated file, by column name. Fields may be quoted; lines with # are comments.</summary>
    public static List<Dictionary<string, string>> Rows(string path, char separator = ',')
    {
        using var parser = new Microsoft.VisualBasic.FileIO.TextFieldParser(path) { Delimiters = [$"{separator}"], CommentTokens = ["#"] };
        string[] header = parser.ReadFields()!;
        var rows = new List<Dictionary<string, string>>();
        while (parser.ReadFields() is { } fields)
        {
            rows.Add(header.Zip(fields).ToDictionary());
        }

        Assert.NotEmpty(rows);
        return rows;
    }

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>Feeds lines to a peer's command and gives the words of each line that it prints.</summary>
    public static string[][] Run(string program, string package, IEnumerable<string> arguments, IEnumerable<string> lines)
    {
        string? path = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);
        Need(path is not null, $"{program}, from the package {package}");
        using var process = Process.Start(new ProcessStartInfo(path!, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEndAsync();
        process.StandardInput.Write(string.Concat(lines.Select(line => line + "\n")));
        process.StandardInput.Close();
        return [.. output.Result.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))];
    }
}
