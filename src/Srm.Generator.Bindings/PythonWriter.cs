namespace Srm.Generator.Bindings;

/// <summary>Writes the ctypes declarations, under the names that they have in C.</summary>
internal static class PythonWriter
{
    private const string Binder = """"
        def bind(library: ctypes.CDLL, name: str) -> Any:
            """Gives an export of the library, with its prototype."""
            function = library[name]
            function.restype, *arguments = PROTOTYPES[name]()
            function.argtypes = arguments
            return function

        """";

    public static string Write(Declarations header)
    {
        string[] lines =
        [
            $"\"\"\"{Declarations.Notice}\"\"\"",
            "from __future__ import annotations", "",
            "import ctypes", "",
            "# Importing typing would take longer than all the rest.",
            "TYPE_CHECKING = False", "if TYPE_CHECKING:", "    from typing import Any, Callable", "",
            .. header.Codes.SelectMany(Constants),
            .. header.Records.SelectMany(Class),
            "", "# The result's type, then the parameters'. Functions, since making a pointer type takes time.",
            "PROTOTYPES: dict[str, Callable[[], list[Any]]] = {", .. header.Functions.SelectMany(Prototype), "}", "", "",
            Binder,
        ];
        return string.Join('\n', lines);
    }

    private static string TypeName(CType type) => type switch
    {
        { Length: > 0 } => $"{TypeName(type with { Length = 0 })} * {type.Length}",
        { Name: "char", Pointers: 1 } => "ctypes.c_char_p",
        { Name: "void", Pointers: 1 } => "ctypes.c_void_p",
        { Pointers: > 0 } => $"ctypes.POINTER({TypeName(type with { Pointers = type.Pointers - 1 })})",
        { Name: "void" } => "None",
        _ => Primitive.All.TryGetValue(type.Name, out var primitive) ? $"ctypes.{primitive.Ctypes}" : type.Name,
    };

    private static string[] Constants(Code code) =>
        [$"{code.Name} = ctypes.{Primitive.All[code.Integer].Ctypes}", .. code.Constants.Select(constant => $"{constant.Name} = {constant.Value}"), ""];

    private static string[] Class(Record record) =>
    [
        "",
        $"class {record.Name}(ctypes.{(record.IsUnion ? "Union" : "Structure")}):",
        "    _fields_ = [", .. record.Fields.Select(field => $"        (\"{field.Name}\", {TypeName(field.Type)}),"), "    ]",
        "",
    ];

    private static string[] Prototype(Function function) =>
    [
        $"    \"{function.Name}\": lambda: [",
        $"        {TypeName(function.Result)},",
        .. function.Parameters.Select(parameter => $"        {TypeName(parameter.Type)},  # {parameter.Name}"),
        "    ],",
    ];
}
