namespace Srm.Engine.CoordinateSystems;

/// <summary>Cylindrical, Table 5.16: radius, angle, height. At height zero it is the polar system of Table 5.33.</summary>
internal readonly struct Cylindrical : IMapping
{
    [MethodImpl(AggressiveInlining)]
    public Point<T> Forward<T>(Point<T> p, in AngleUnit unit) where T : struct, ILanes<T>
    {
        var (sin, cos) = Trigonometry.SinCos(p.Y, unit);
        return new(p.X * cos, p.X * sin, p.Z);
    }

    [MethodImpl(AggressiveInlining)]
    public Point<T> Inverse<T>(Point<T> p, in AngleUnit unit) where T : struct, ILanes<T> =>
        new(Lanes.Hypot(p.X, p.Y), unit.Positive(Trigonometry.Atan2(p.Y, p.X, unit)), p.Z);
}
