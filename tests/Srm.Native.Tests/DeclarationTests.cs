using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace Srm.Tests;

/// <summary>Holds the package's declarations to the built library, to the C compiler and to their frozen record.</summary>
public partial class DeclarationTests
{
    private static readonly MethodInfo[] s_imports = [.. typeof(NativeMethods).GetMethods().Where(method => method.Attributes.HasFlag(MethodAttributes.PinvokeImpl))];

    [Test]
    public void Every_export_is_declared_and_binds()
    {
        var forwarded = Forwarder().Matches(File.ReadAllText(Path.Combine(Built.Folder, "generated/exports.inc"))).Select(match => match.Groups[1].Value);
        Assert.That(s_imports.Select(method => method.Name), Is.EquivalentTo(forwarded.Concat(["srm_version", "srm_last_error"])));
        Marshal.PrelinkAll(typeof(NativeMethods));
    }

    [Test]
    public void The_friendly_layer_calls_every_export()
    {
        var files = Directory.GetFiles(Path.Combine(Built.Root, "bindings/dotnet"), "*.cs").Where(path => !path.EndsWith(".g.cs", StringComparison.Ordinal));
        var words = files.SelectMany(path => File.ReadAllText(path).Split(' ', '(', ','));
        Assert.That(s_imports.Select(method => method.Name).Except(words), Is.Empty);
    }

    [Test]
    public void Records_are_laid_out_as_in_C()
    {
        var types = typeof(NativeMethods).Assembly.GetTypes()
            .Where(type => type.IsValueType && (!type.IsNested || type.DeclaringType == typeof(NativeMethods)))
            .ToDictionary(type => type.Name, StringComparer.OrdinalIgnoreCase);
        string[] records = Shell.Run(Built.Folder, Path.Combine(Built.Folder, "generated/srm_layout")).Lines();
        Assert.That(records, Is.Not.Empty);
        foreach (string[] words in records.Select(line => line.Split(' ')))
        {
            string name = words[0][4..].Replace("_", "");
            var type = types.GetValueOrDefault(name + "Handle") ?? types[name];
            var fields = type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
            Assert.That(Size(type), Is.EqualTo(Marshal.SizeOf(type)), $"{name} is blittable");
            Assert.That($"{Size(type)}", Is.EqualTo(words[1]), name);
            Assert.That(
                fields.Select(field => $"{Marshal.OffsetOf(type, field.Name)}:{Size(field.FieldType)}"),
                Is.EqualTo(words[2..].Select(field => field.Split(':', 2)[1])),
                name);
        }
    }

    [Test]
    public void No_frozen_name_is_removed_or_changed() => Frozen.Hold("dotnet-names.txt", typeof(Frame).Assembly.GetExportedTypes().SelectMany(Frozen.Describe));

    private static int Size(Type type) => RuntimeHelpers.SizeOf(type.TypeHandle);

    [GeneratedRegex(@"^\w+\((srm_\w+)", RegexOptions.Multiline)]
    private static partial Regex Forwarder();
}
