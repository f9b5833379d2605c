using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Srm.Tests.Support;

/// <summary>Compiles C# against the package, inside this process.</summary>
internal static class Compiler
{
    private static readonly MetadataReference[] s_references =
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))];

    public static Assembly Load(OutputKind kind, params IEnumerable<string> sources)
    {
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create($"Compiled{Guid.NewGuid():N}", sources.Select(source => CSharpSyntaxTree.ParseText(source)), s_references, new(kind)).Emit(image);
        Assert.That(result.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error), Is.Empty);
        return Assembly.Load(image.ToArray());
    }
}
