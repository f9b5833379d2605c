using System.Reflection;

namespace Srm.Tests;

/// <summary>Holds the package to the public names that it has promised. Additions pass; a removal or a change fails.</summary>
public class PublicNamesTests
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    [Test]
    public void No_recorded_name_is_removed_or_changed()
    {
        string record = Path.Combine(Built.Root, "bindings/dotnet/public-names.txt");
        string[] names = [.. typeof(Frame).Assembly.GetExportedTypes().SelectMany(Describe).Order(StringComparer.Ordinal)];
        if (Environment.GetEnvironmentVariable("SRM_RECORD") == "1")
        {
            File.WriteAllLines(record, names);
        }

        Assert.That(File.ReadAllLines(record), Is.Not.Empty);
        Assert.That(File.ReadAllLines(record).Except(names), Is.Empty, "If this is meant, record the names anew, as docs/dotnet.md says.");
    }

    private static IEnumerable<string> Describe(Type type) =>
    [
        $"{type.FullName} : {Name(type.IsEnum ? type.GetEnumUnderlyingType() : type.BaseType!)}",
        .. type.GetInterfaces().Except(type.BaseType!.GetInterfaces()).Select(face => $"{type.FullName} : {Name(face)}"),
        .. type.GetFields(Declared).Where(field => !field.IsSpecialName)
            .Select(field => $"{type.FullName}.{field.Name} {(field.IsLiteral ? $"= {field.GetRawConstantValue()}" : $": {Name(field.FieldType)}")}"),
        .. type.GetConstructors().Select(constructor => $"{type.FullName}({Parameters(constructor)})"),
        .. type.GetMethods(Declared).Select(method => $"{type.FullName}.{method.Name}({Parameters(method)}) : {(method.IsStatic ? "static " : "")}{Name(method.ReturnType)}"),
    ];

    // Callers may name an argument, and compile a default into their own code.
    private static string Parameters(MethodBase method) => string.Join(", ", method.GetParameters().Select(parameter =>
        $"{(parameter.IsOut ? "out " : "")}{Name(parameter.ParameterType)} {parameter.Name}{(parameter.IsOptional ? $" = {parameter.RawDefaultValue ?? "default"}" : "")}"));

    private static string Name(Type type) => type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Name))}>" : type.Name;
}
