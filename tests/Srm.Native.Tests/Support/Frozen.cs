using System.Reflection;
using System.Runtime.CompilerServices;

namespace Srm.Tests.Support;

/// <summary>Holds a package to its record in tests/frozen. An addition passes; a removal or a change fails.</summary>
internal static class Frozen
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    /// <summary>With SRM_RECORD=1, the facts that the record lacks are first added at its end.</summary>
    public static void Hold(string name, IEnumerable<string> facts)
    {
        string path = Path.Combine(Built.Root, "tests/frozen", name);
        string[] current = [.. facts.Order(StringComparer.Ordinal)];
        if (Environment.GetEnvironmentVariable("SRM_RECORD") == "1")
        {
            File.AppendAllText(path, string.Concat(current.Except(File.Exists(path) ? File.ReadAllLines(path) : []).Select(fact => fact + "\n")));
        }

        string[] recorded = File.ReadAllLines(path);
        Assert.That(recorded, Is.Not.Empty);
        Assert.That(recorded.Except(current), Is.Empty, $"These lines of {name} no longer hold.");
    }

    /// <summary>A line for each fact that a caller may rely on, so that an addition leaves every old line standing.</summary>
    public static IEnumerable<string> Describe(Type type) =>
    [
        $"{type.FullName} : {Name(type.IsEnum ? type.GetEnumUnderlyingType() : type.BaseType!)}",
        .. type.GetInterfaces().Except(type.BaseType!.GetInterfaces()).Select(face => $"{type.FullName} : {Name(face)}"),
        .. type.IsDefined(typeof(SerializableAttribute)) ? [$"{type.FullName} is serializable"] : Array.Empty<string>(),
        .. type.IsSealed ? Array.Empty<string>() : [$"{type.FullName} may be derived from"],
        .. type.GetFields(Declared).Where(field => !field.IsSpecialName).Select(field =>
            $"{type.FullName}.{field.Name} {(field.IsLiteral ? $"= {field.GetRawConstantValue()}" : $": {(field.IsInitOnly ? "readonly " : "")}{Name(field.FieldType)}")}"),
        .. type.GetConstructors().Select(constructor => $"{type.FullName}({Parameters(constructor)})"),
        .. type.GetMethods(Declared).Select(method => $"{type.FullName}.{method.Name}({Parameters(method)}) : {Result(method)}"),
    ];

    // Callers may name an argument, and compile a default into their own code.
    private static string Parameters(MethodBase method) => (method.IsDefined(typeof(ExtensionAttribute)) ? "this " : "")
        + string.Join(", ", method.GetParameters().Select(parameter =>
            $"{(parameter.IsOut ? "out " : "")}{Name(parameter.ParameterType)} {parameter.Name}{(parameter.IsOptional ? $" = {parameter.RawDefaultValue ?? "default"}" : "")}"));

    private static string Result(MethodInfo method) => (method.IsStatic ? "static " : "") + Name(method.ReturnType)
        + (method.ReturnParameter.GetCustomAttribute<TupleElementNamesAttribute>() is { } tuple ? $" ({string.Join(", ", tuple.TransformNames)})" : "");

    // Unity has types of the same names as the library's.
    private static string Name(Type type) =>
        type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Name))}>"
        : type.Namespace == "UnityEngine" ? type.FullName! : type.Name;
}
