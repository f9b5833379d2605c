namespace Srm.Cli.Tables;

/// <summary>A unit that a header or a cell may name.</summary>
/// <param name="Size">In metres or degrees.</param>
/// <param name="Words">Its spellings, in lower case.</param>
internal sealed record NamedUnit(bool IsAngle, double Size, string Words)
{
    public const double DegreesInRadian = 180 / Math.PI;

    private static readonly NamedUnit[] Known =
    [
        new(false, 1, "m metre metres meter meters"),
        new(false, 1000, "km kilometre kilometres kilometer kilometers"),
        new(false, 0.1, "dm"),
        new(false, 0.01, "cm centimetres centimeters"),
        new(false, 0.001, "mm millimetres millimeters"),
        new(false, 0.3048, "ft foot feet ift"),
        new(false, 1200.0 / 3937, "usft ftus sft"),
        new(false, 0.0254, "inch inches"),
        new(false, 0.9144, "yd yard yards"),
        new(false, 1609.344, "mi mile miles"),
        new(false, 1852, "nmi"),
        new(true, 1, "° deg degs degree degrees dd dms ddm"),
        new(true, DegreesInRadian, "rad rads radian radians"),
        new(true, 0.9, "gon gons"),
        new(true, 1.0 / 3600, "arcsec"),
    ];

    public static string Choices => string.Join(", ", Known.Select(unit => unit.Words.TrimStart('°', ' ').Split(' ')[0]));

    public static NamedUnit? Named(string word) => Array.Find(Known, unit => Heading.IsAmong(word, unit.Words));
}
