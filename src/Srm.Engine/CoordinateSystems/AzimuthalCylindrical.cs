namespace Srm.Engine.CoordinateSystems;

/// <summary>Azimuthal cylindrical, Table 5.36: azimuth, radius, height. At height zero it is the azimuthal system of Table 5.31.</summary>
internal readonly struct AzimuthalCylindrical : IMapping
{
    [MethodImpl(AggressiveInlining)]
    public Point<T> Forward<T>(Point<T> p, in AngleUnit unit) where T : struct, ILanes<T>
    {
        var (y, x, z) = default(Cylindrical).Forward<T>(new(p.Y, p.X, p.Z), unit);
        return new(x, y, z);
    }

    [MethodImpl(AggressiveInlining)]
    public Point<T> Inverse<T>(Point<T> p, in AngleUnit unit) where T : struct, ILanes<T>
    {
        var (radius, azimuth, height) = default(Cylindrical).Inverse<T>(new(p.Y, p.X, p.Z), unit);
        return new(azimuth, radius, height);
    }
}
