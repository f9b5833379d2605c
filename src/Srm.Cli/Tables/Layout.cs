namespace Srm.Cli.Tables;

/// <summary>What the user said about the input. What is null is found from the input itself.</summary>
/// <param name="HasGeoid">Its heights are above sea level.</param>
internal sealed record ReadingOptions(
    string? Columns = null, string? TimeColumn = null, Separator? Separator = null, DecimalMark Mark = DecimalMark.None, bool Radians = false, bool HasGeoid = false);

/// <summary>The form of an input.</summary>
/// <param name="Columns">One for each input of the job, or null for bare rows, which hold just those, in order.</param>
/// <param name="Width">The columns of a table.</param>
internal sealed record Layout(Separator Separator, Column[]? Columns = null, int Width = 0)
{
    public bool IsBare => Columns is null;

    public bool IsSpaced => Separator is Separator.Spaces or Separator.WideSpaces;

    public string[] Header { get; init; } = [];

    /// <summary>0 if there is no header.</summary>
    public long HeaderLine { get; init; }

    /// <summary>Rows before this line are titles, the header and its units.</summary>
    public long FirstDataLine { get; init; }

    public Decimals Decimals { get; init; } = new(DecimalMark.None);

    /// <summary>Choices that the user should hear of.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>In a table, #12 may be a row's name, and then the row has the table's width.</summary>
    public bool IsComment(Row row) => row.LooksLikeComment && (IsBare || row.Count != Width || row.Inner(0) is not [(byte)'#', not (byte)' ', ..]);

    public string Describe(int column) =>
        column < Header.Length && Header[column].Trim() is [_, ..] name ? $"{column + 1} ({Characters.Echo(name)[1..^1]})" : $"{column + 1}";
}
