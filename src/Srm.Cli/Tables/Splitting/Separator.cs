namespace Srm.Cli.Tables;

/// <summary>What parts the fields. The value is the character.</summary>
internal enum Separator : byte
{
    Comma = (byte)',',
    Semicolon = (byte)';',
    Tab = (byte)'\t',
    Bar = (byte)'|',

    /// <summary>Any run of spaces and tabs.</summary>
    Spaces = (byte)' ',

    /// <summary>Runs of two spaces or more, as in an aligned table whose names have single spaces.</summary>
    WideSpaces = 0,
}

internal static class Separators
{
    /// <summary>Between spaces there are no empty fields.</summary>
    public static bool IsSpaces(this Separator separator) => separator is Separator.Spaces or Separator.WideSpaces;
}
