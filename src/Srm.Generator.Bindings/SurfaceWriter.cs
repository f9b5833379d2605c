namespace Srm.Generator.Bindings;

/// <summary>Writes a line for each fact of <c>srm.h</c> that a program can depend on. <c>tests/frozen</c> keeps those of each release.</summary>
internal static class SurfaceWriter
{
    public static string Write(Declarations header) => string.Concat(
        header.Functions.Select(Line).Concat(header.Records.SelectMany(Lines)).Concat(header.Codes.SelectMany(Lines)).Select(line => line + "\n"));

    private static string Line(Function function) =>
        $"call {Declare(function.Result, function.Name)}({string.Join(", ", function.Parameters.Select(p => Declare(p.Type, p.Name)))})";

    // A record that begins with its size may grow, and take its reserved field into use.
    private static IEnumerable<string> Lines(Record record) =>
    [
        $"{(record.IsUnion ? "union" : "struct")} {record.Name}{(record.Fields[0].Name == "size" ? "" : $" of {record.Size} bytes")}",
        .. record.Fields.Where(field => record.Fields[0].Name != "size" || field.Name != "reserved")
            .Select(field => $"field {record.Name}: {Declare(field.Type, field.Name)} at {field.Offset}"),
    ];

    private static IEnumerable<string> Lines(Code code) =>
        [$"type {code.Name} is {code.Integer}", .. code.Constants.Select(constant => $"constant {constant.Name} = {constant.Value}")];

    private static string Declare(CType type, string name) =>
        $"{(type.IsConst ? "const " : "")}{type.Name} {new string('*', type.Pointers)}{name}{(type.Length > 0 ? $"[{type.Length}]" : "")}";
}
