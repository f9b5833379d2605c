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
}
