namespace Srm.Cli.Tables;

/// <summary>What the command line says of the input and the output. What it leaves open is found from the input.</summary>
internal sealed record TableOptions
{
    public string? Columns { get; init; }

    public string? TimeColumn { get; init; }

    public Separator? Separator { get; init; }

    public DecimalMark Mark { get; init; }

    public bool Radians { get; init; }

    /// <summary>Heights matter, and those of the input are taken as above the ellipsoid.</summary>
    public bool LacksGeoid { get; init; }

    /// <summary>The one zone that all rows are taken to be in.</summary>
    public int? UtmZone { get; init; }

    /// <summary>Decimals, <see cref="NumberFormat.Full"/>, or null for the default.</summary>
    public int? Digits { get; init; }

    public bool Json { get; init; }

    /// <summary>The input is the values on the command line.</summary>
    public bool IsOneRow { get; init; }
}
