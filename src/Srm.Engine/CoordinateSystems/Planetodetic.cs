namespace Srm.Engine.CoordinateSystems;

/// <summary>Planetodetic 3D, Table 5.15: latitude, longitude positive westwards, height.</summary>
internal sealed class Planetodetic(Ellipsoid ellipsoid) : CoordinateSystem(ellipsoid)
{
    public override Stage ToHub(in AngleUnit unit) => Stage.Of("planetodetic to geodetic", new ForwardKernel<Mapping>(default, unit));

    public override Stage FromHub(in AngleUnit unit) => Stage.Of("geodetic to planetodetic", new InverseKernel<Mapping>(default, unit));

    private readonly struct Mapping : IMapping
    {
        [MethodImpl(AggressiveInlining)]
        public Point<T> Forward<T>(Point<T> p, in AngleUnit unit) where T : struct, ILanes<T> => new(unit.Centre(0.0 - p.Y, 0), p.X, p.Z);

        [MethodImpl(AggressiveInlining)]
        public Point<T> Inverse<T>(Point<T> p, in AngleUnit unit) where T : struct, ILanes<T> => new(p.Y, unit.Centre(0.0 - p.X, 0), p.Z);
    }
}
