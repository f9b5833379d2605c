namespace Srm.Generator.Bindings;

/// <summary>
/// Writes a C program that prints a line for each record: its name and size, then <c>field:offset:size</c> for each
/// field. The tests hold the bindings to it.
/// </summary>
internal static class LayoutWriter
{
    public static string Write(Declarations header) =>
        string.Join('\n', ["#include <srm/srm.h>", "#include <stdio.h>", "", "int main(void)", "{", .. header.Records.SelectMany(Print), "    return 0;", "}", ""]);

    private static string[] Print(Record record) =>
    [
        $"    printf(\"{record.Name} %zu\", sizeof({record.Name}));",
        .. record.Fields.Select(field => $"    printf(\" {field.Name}:%zu:%zu\", offsetof({record.Name}, {field.Name}), sizeof((({record.Name} *)0)->{field.Name}));"),
        "    printf(\"\\n\");",
    ];
}
