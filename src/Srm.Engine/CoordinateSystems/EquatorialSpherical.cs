namespace Srm.Engine.CoordinateSystems;

/// <summary>Equatorial spherical, Table 5.10: longitude, latitude, radius.</summary>
internal readonly struct EquatorialSpherical : IMapping
{
    [MethodImpl(AggressiveInlining)]
    public Point<T> Forward<T>(Point<T> p, in AngleUnit unit) where T : struct, ILanes<T>
    {
        Trigonometry.SinCos(p.X, p.Y, unit, out var longitude, out var latitude);
        T across = p.Z * latitude.Cos;
        return new(across * longitude.Cos, across * longitude.Sin, p.Z * latitude.Sin);
    }

    [MethodImpl(AggressiveInlining)]
    public Point<T> Inverse<T>(Point<T> p, in AngleUnit unit) where T : struct, ILanes<T>
    {
        // The table's arcsine would lose half the digits near the poles.
        T across2 = T.Fma(p.X, p.X, p.Y * p.Y);
        Trigonometry.Atan2(p.Y, p.X, p.Z, T.Sqrt(across2), unit, out T longitude, out T latitude);
        return new(longitude, latitude, T.Sqrt(T.Fma(p.Z, p.Z, across2)));
    }
}
