namespace Srm.Generator.Bindings;

/// <summary>A type as the header spells it. The length is 0 unless it is an array.</summary>
internal sealed record CType(string Name, int Pointers, int Length, bool IsConst);

/// <summary>A field or a parameter. The offset of a field is in bytes.</summary>
internal sealed record Variable(string Name, CType Type, string Comment, long Offset);

/// <summary>A named value of a <see cref="Code"/>.</summary>
internal sealed record Constant(string Name, long Value, string Comment);

/// <summary>An integer type with its constants.</summary>
internal sealed record Code(string Name, string Integer, string Comment, List<Constant> Constants);

/// <summary>A struct or a union.</summary>
internal sealed record Record(string Name, bool IsUnion, long Size, string Comment, Variable[] Fields)
{
    public bool IsHandle => Fields is [{ Name: "id", Type.Name: "uint64_t" }];
}

/// <summary>An export.</summary>
internal sealed record Function(string Name, CType Result, Variable[] Parameters);

/// <summary>Everything that <c>srm.h</c> declares, in its order.</summary>
internal sealed record Declarations(List<Code> Codes, List<Record> Records, List<Function> Functions)
{
    public const string Notice = "Generated from srm.h by `cmake --build build --target generate`. Do not edit.";
}

/// <summary>A type of C itself, as each binding names it.</summary>
internal sealed record Primitive(string CSharp, string Ctypes)
{
    public static readonly Dictionary<string, Primitive> All = new()
    {
        ["void"] = new("void", "None"),
        ["char"] = new("byte", "c_char"),
        ["int8_t"] = new("sbyte", "c_int8"),
        ["uint8_t"] = new("byte", "c_uint8"),
        ["int16_t"] = new("short", "c_int16"),
        ["uint16_t"] = new("ushort", "c_uint16"),
        ["int32_t"] = new("int", "c_int32"),
        ["uint32_t"] = new("uint", "c_uint32"),
        ["int64_t"] = new("long", "c_int64"),
        ["uint64_t"] = new("ulong", "c_uint64"),
        ["ptrdiff_t"] = new("nint", "c_ssize_t"),
        ["size_t"] = new("nuint", "c_size_t"),
        ["float"] = new("float", "c_float"),
        ["double"] = new("double", "c_double"),
    };
}
