namespace Srm.Engine.CoordinateSystems;

/// <summary>Azimuthal spherical, Table 5.12: azimuth, radius, elevation. It is equatorial spherical with x and y exchanged.</summary>
internal readonly struct AzimuthalSpherical : IMapping
{
    [MethodImpl(AggressiveInlining)]
    public Point<T> Forward<T>(Point<T> p, in AngleUnit unit) where T : struct, ILanes<T>
    {
        var (y, x, z) = default(EquatorialSpherical).Forward<T>(new(p.X, p.Z, p.Y), unit);
        return new(x, y, z);
    }

    [MethodImpl(AggressiveInlining)]
    public Point<T> Inverse<T>(Point<T> p, in AngleUnit unit) where T : struct, ILanes<T>
    {
        var (azimuth, elevation, radius) = default(EquatorialSpherical).Inverse<T>(new(p.Y, p.X, p.Z), unit);
        return new(unit.Positive(azimuth), radius, elevation);
    }
}
