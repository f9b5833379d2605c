using Srm.Engine.CoordinateSystems;

namespace Srm.Engine.Frames;

/// <summary>A frame's verdict on a point.</summary>
internal enum Verdict : byte
{
    Valid,
    ExtendedValid,
    Defined,
    Undefined,
}

/// <summary>
/// The bounds of one component, infinite where it has none. A length is held as an angle that is the same in both
/// units. Around a circle the interval runs upwards from <see cref="Lower"/>, across the cut if need be.
/// </summary>
internal readonly record struct Interval(Angle Lower, Angle Upper)
{
    public static Interval All => InDegrees(double.NegativeInfinity, double.PositiveInfinity);

    public static Interval InDegrees(double lower, double upper) => new(Angle.FromDegrees(lower), Angle.FromDegrees(upper));

    /// <summary>As an arc of a circle: its middle, within half a turn of 0, and half its length.</summary>
    public (double Middle, double Reach) Arc(Quantity quantity, in AngleUnit unit)
    {
        double cut = quantity == Quantity.Azimuth ? 0 : -unit.Half;
        double lower = double.IsFinite(Lower.Radians) ? Lower.In(unit) : cut, upper = double.IsFinite(Upper.Radians) ? Upper.In(unit) : cut + unit.Turn;
        double reach = (upper - lower + (upper < lower ? Math.Ceiling((lower - upper) / unit.Turn) * unit.Turn : 0)) / 2;
        return (Math.IEEERemainder(lower + reach, unit.Turn), reach);
    }

    public bool Contains(Interval inner, Component component)
    {
        if (!component.IsPeriodic)
        {
            return Lower.Radians <= inner.Lower.Radians && inner.Upper.Radians <= Upper.Radians;
        }

        var (outer, part) = (Arc(component.Quantity, AngleUnit.Degrees), inner.Arc(component.Quantity, AngleUnit.Degrees));
        return outer.Reach >= 180 || Math.Abs(Math.IEEERemainder(part.Middle - outer.Middle, 360)) + part.Reach <= outer.Reach + 1e-12;
    }
}

/// <summary>An applicable region and the extended region around it (8.3.2.4), as three intervals each.</summary>
/// <param name="IsGeodetic">Whether the intervals bound geodetic coordinates on the frame's ORM, or the frame's own.</param>
/// <param name="Valid">The applicable region.</param>
/// <param name="Extended">Equal to <paramref name="Valid"/> if the frame has no extended region.</param>
internal sealed record Regions(bool IsGeodetic, Interval[] Valid, Interval[] Extended)
{
    /// <summary>A range of longitude and latitude in degrees, extended on every side by a margin.</summary>
    public static Regions Geodetic(double west, double east, double south, double north, double margin = 0)
    {
        Interval[] Widened(double by) => [Interval.InDegrees(west - by, east + by), Interval.InDegrees(south - by, north + by), Interval.All];
        return new(true, Widened(0), Widened(margin));
    }

    public static Component[] ComponentsOf(bool isGeodetic, Shape shape) =>
        isGeodetic ? Component.Of(Table.Get<CsRow>((int)CsCode.Geodetic, "CS")) : shape.Components;
}
