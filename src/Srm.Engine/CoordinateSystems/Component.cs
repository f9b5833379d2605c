namespace Srm.Engine.CoordinateSystems;

/// <summary>What a coordinate component measures, which settles its unit and the values that it may take.</summary>
internal enum Quantity
{
    /// <summary>A component that the system lacks. It is always 0.</summary>
    Absent,
    Length,
    Radius,

    /// <summary>An angle up to a right angle either way.</summary>
    Latitude,

    /// <summary>An angle that comes out in (−π, π].</summary>
    Longitude,

    /// <summary>An angle that comes out in [0, 2π).</summary>
    Azimuth,
}

/// <summary>One of the components of a coordinate.</summary>
internal readonly record struct Component(Text Name, Quantity Quantity)
{
    /// <summary>Beyond the size of the universe, and small enough that no formula overflows.</summary>
    public const double LongestLength = 1e30;

    public bool IsAngle => Quantity >= Quantity.Latitude;

    public bool IsPeriodic => Quantity >= Quantity.Longitude;

    public static Component[] Of(CsRow cs) => [Named(cs.Component1), Named(cs.Component2), Named(cs.Component3)];

    /// <summary>The least and the greatest value that is accepted.</summary>
    public (double Least, double Greatest) Limits(in AngleUnit unit) => Quantity switch
    {
        Quantity.Absent => (0, 0),
        Quantity.Length => (-LongestLength, LongestLength),
        Quantity.Radius => (0, LongestLength),
        Quantity.Latitude => (-unit.Quarter, unit.Quarter),
        _ => (-unit.Turn, unit.Turn),
    };

    private static Component Named(Text name) => new(
        name,
        name.IsEmpty ? Quantity.Absent
        : name.Is("longitude") ? Quantity.Longitude
        : name.Is("latitude") || name.Is("elevation") ? Quantity.Latitude
        : name.Is("azimuth") || name.Is("angle") ? Quantity.Azimuth
        : name.Is("radius") ? Quantity.Radius
        : Quantity.Length);
}
