using System.Text.RegularExpressions;
using ClangSharp;
using ClangSharp.Interop;

namespace Srm.Generator.Bindings;

/// <summary>Reads <c>srm.h</c> as a C compiler does.</summary>
internal static partial class HeaderReader
{
    /// <summary>The folders are the C compiler's own, since libclang comes without <c>stddef.h</c>.</summary>
    public static Declarations Read(string path, IEnumerable<string> systemFolders)
    {
        using var index = CXIndex.Create();
        string[] options = ["-x", "c", "-std=c99", "-ffreestanding", .. systemFolders.Select(folder => $"-isystem{folder}")];
        using var unit = TranslationUnit.GetOrCreate(CXTranslationUnit.Parse(index, path, options, [], CXTranslationUnit_Flags.CXTranslationUnit_None));
        foreach (var error in unit.Handle.DiagnosticSet.Where(found => found.Severity >= CXDiagnosticSeverity.CXDiagnostic_Error))
        {
            throw new InvalidDataException(error.ToString());
        }

        string[] lines = File.ReadAllLines(path);
        var header = new Declarations([], [], []);
        foreach (var declaration in unit.TranslationUnitDecl.Decls.Where(found => found.Location.IsFromMainFile))
        {
            switch (declaration)
            {
                case TypedefDecl alias when TypeOf(alias.UnderlyingType.Handle).Name is var integer && Primitive.All.ContainsKey(integer):
                    header.Codes.Add(new(alias.Name, integer, CommentOf(alias), []));
                    break;
                case EnumDecl values:
                    // The constants are anonymous in C. The line above them names their type.
                    string owner = TypeName().Match(LineAbove(values)).Value;
                    header.Codes.Single(code => code.Name == owner).Constants
                        .AddRange(values.Enumerators.Select(value => new Constant(value.Name, value.InitVal, HasOwnComment(value) ? CommentOf(value) : "")));
                    break;
                case RecordDecl record:
                    header.Records.Add(new(record.Name, record.IsUnion, record.Handle.Type.SizeOf, CommentOf(record), [.. record.Fields.Select(VariableOf)]));
                    break;
                case FunctionDecl function:
                    header.Functions.Add(new(function.Name, TypeOf(function.ReturnType.Handle), [.. function.Parameters.Select(VariableOf)]));
                    break;
            }
        }

        return header;

        string LineAbove(Decl declaration)
        {
            declaration.Location.GetFileLocation(out _, out uint line, out _, out _);
            return lines[line - 2];
        }

        // Clang gives a constant that has no comment the one before it.
        bool HasOwnComment(Decl constant) => LineAbove(constant).EndsWith("*/", StringComparison.Ordinal);
    }

    private static Variable VariableOf(ValueDecl value) =>
        new(value.Name, TypeOf(value.Type.Handle), CommentOf(value), value is FieldDecl ? value.Handle.OffsetOfField / 8 : 0);

    private static CType TypeOf(CXType type) => type.kind switch
    {
        CXTypeKind.CXType_ConstantArray when TypeOf(type.ArrayElementType) is var element =>
            element with { Length = (int)type.ArraySize * Math.Max(element.Length, 1) },
        CXTypeKind.CXType_Pointer when TypeOf(type.PointeeType) is var target => target with { Pointers = target.Pointers + 1 },
        _ => new(type.Spelling.ToString().Split(' ')[^1], 0, 0, type.IsConstQualified),
    };

    private static string CommentOf(Decl declaration) => CommentMarks().Replace(declaration.Handle.RawCommentText.ToString(), " ").Trim();

    [GeneratedRegex(@"srm_\w+")]
    private static partial Regex TypeName();

    [GeneratedRegex(@"^/\*\*|\*/$|(\n\s*\*(?!/) *)+")]
    private static partial Regex CommentMarks();
}
