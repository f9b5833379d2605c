using System.Text.RegularExpressions;

namespace Srm.Generator;

/// <summary>Moves names between the conventions of C#, C and the data tables.</summary>
internal static partial class Names
{
    /// <summary><c>LOCAL_SPACE_3D</c> and <c>local-space-3d</c> become <c>LocalSpace3D</c>.</summary>
    public static string Pascal(string name) =>
        Word().Replace(name, word => char.ToUpperInvariant(word.Value[0]) + word.Value[1..].ToLowerInvariant())
            .Replace("_", "").Replace("-", "");

    /// <summary><c>Coordinate3D</c> becomes <c>coordinate_3d</c>, and <c>Latitude1</c> <c>latitude1</c>.</summary>
    public static string Snake(string name) => WordStart().Replace(name, "_").ToLowerInvariant();

    /// <summary>What the constants of a C type begin with: <c>SRM_ORM_</c> for <c>srm_orm_code</c>.</summary>
    public static string ConstantPrefix(string type) => (type.EndsWith("_code", StringComparison.Ordinal) ? type[..^"code".Length] : type + "_").ToUpperInvariant();

    [GeneratedRegex("[A-Za-z]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=[A-Za-z])(?=\dD(?![a-z]))|(?<=[a-z])(?=[A-Z])|(?<=[A-Z\d])(?=[A-Z][a-z])")]
    private static partial Regex WordStart();
}
