using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Srm.Engine.Tests;

/// <summary>The rules of docs/architecture.md that the compiler does not hold.</summary>
public partial class LayeringTests
{
    private static readonly string[] s_folders = ["Data", "Numerics", "CoordinateSystems", "ReferenceModels", "Time", "Celestial", "Frames", "Transforms", "Operations"];
    private static readonly string s_engine = Path.Combine(Outside.Root, "src", "Srm.Engine");

    [Fact]
    public void Folders_depend_one_way()
    {
        foreach (string folder in Directory.GetDirectories(s_engine).Select(path => Path.GetFileName(path)))
        {
            int rank = Array.IndexOf(s_folders, folder);
            Assert.True(rank >= 0, $"{folder} has no place in the order.");

            // A file's namespace is its folder, so another folder's types can only be reached by naming it.
            var later = new Regex($@"(?<=Engine\.|[\s(<])({string.Join('|', s_folders.Skip(rank + 1).Append("Native"))})(?=;|\.[A-Z])");
            foreach (string path in Directory.GetFiles(Path.Combine(s_engine, folder), "*.cs", SearchOption.AllDirectories))
            {
                string source = File.ReadAllText(path);
                Assert.Contains($"namespace Srm.Engine.{folder}", source);
                Assert.False(later.IsMatch(source), $"{path} uses {later.Match(source)}.");
            }
        }
    }

    /// <summary>These share a namespace or import one another throughout, so the test goes by the names of their types.</summary>
    [Theory]
    [InlineData("Srm.Native", "Boundary Exports")]
    [InlineData("Srm.Cli", "Text Files Tables Library Commands")]
    public void So_do_those_of_the_exports_and_the_command(string project, string order)
    {
        string root = Path.Combine(Outside.Root, "src", project);
        Assert.Equal(order.Split(' ').Order(), Directory.GetDirectories(root).Select(path => Path.GetFileName(path)).Order());

        var laterTypes = new HashSet<string>();
        foreach (string folder in Enumerable.Reverse(order.Split(' ')))
        {
            var files = Directory.GetFiles(Path.Combine(root, folder), "*.cs", SearchOption.AllDirectories)
                .ToDictionary(path => path, path => CommentOrText().Replace(File.ReadAllText(path), ""));
            Assert.Empty(from file in files from name in Name().Matches(file.Value) where laterTypes.Contains(name.Value) select $"{name} in {file.Key}");
            laterTypes.UnionWith(files.Values.SelectMany(code => Declared().Matches(code)).Select(name => name.Value));
        }

        Assert.NotEmpty(laterTypes);
    }

    [Fact]
    public void Nothing_calls_the_C_librarys_elementary_functions() =>
        Assert.DoesNotContain(Directory.GetFiles(s_engine, "*.cs", SearchOption.AllDirectories), path => Elementary().IsMatch(File.ReadAllText(path)));

    /// <summary>The compiler's ToString prints every property, so one of the record's own type would overflow the stack.</summary>
    [Fact]
    public void Records_that_give_their_own_type_print_themselves()
    {
        var types = typeof(Failure).Assembly.GetTypes()
            .Where(type => type.IsValueType && type.GetMethod("PrintMembers", BindingFlags.NonPublic | BindingFlags.Instance) is not null)
            .Where(type => type.GetProperties(BindingFlags.Public | BindingFlags.Instance).Any(property => property.PropertyType == type)).ToList();
        Assert.Contains(typeof(Quaternion), types);
        Assert.DoesNotContain(types, type => type.GetMethod("ToString", [])!.IsDefined(typeof(CompilerGeneratedAttribute)));
        Assert.All(types, type => Assert.NotEmpty($"{Activator.CreateInstance(type)}"));
    }

    [GeneratedRegex(@"\b(Math|double)\.(A?(sin|cos|tan)|Sin|Cos|Tan|Exp|Log|Pow|Cbrt|Hypot|Reciprocal)\w*\(")]
    private static partial Regex Elementary();

    [GeneratedRegex(@"//.*|""(\\.|[^""\\\n])*""")]
    private static partial Regex CommentOrText();

    [GeneratedRegex(@"(?<![.\w])\w+")]
    private static partial Regex Name();

    [GeneratedRegex(@"(?<=^internal [a-z ]+ )[A-Z]\w+", RegexOptions.Multiline)]
    private static partial Regex Declared();
}
