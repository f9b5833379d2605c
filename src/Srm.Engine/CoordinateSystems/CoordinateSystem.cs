namespace Srm.Engine.CoordinateSystems;

/// <summary>
/// A 3D coordinate system of clause 5 with its parameters bound. It links its coordinates to a hub: geodetic
/// coordinates if it lies on an ellipsoid, Cartesian ones otherwise. The standard's lococentric, surface, 2D and 1D
/// systems are these with an affine map after them or with components held at zero (<c>data/registry/cs.csv</c>).
/// </summary>
internal abstract class CoordinateSystem(Ellipsoid? ellipsoid = null)
{
    public Ellipsoid? Ellipsoid => ellipsoid;

    /// <summary>From coordinates to the hub, or null if they are the hub's.</summary>
    public abstract Stage? ToHub(in AngleUnit unit);

    /// <summary>From the hub to coordinates, or null if they are the hub's.</summary>
    public abstract Stage? FromHub(in AngleUnit unit);
}

/// <summary>A system's two directions. Each is one formula for every width.</summary>
internal interface IMapping
{
    /// <summary>The generating function, or a projection's mapping equations.</summary>
    Point<T> Forward<T>(Point<T> p, in AngleUnit unit) where T : struct, ILanes<T>;

    Point<T> Inverse<T>(Point<T> p, in AngleUnit unit) where T : struct, ILanes<T>;
}

internal readonly struct ForwardKernel<TMapping>(TMapping mapping, AngleUnit unit) : IKernel where TMapping : struct, IMapping
{
    private readonly AngleUnit _unit = unit;

    [MethodImpl(AggressiveInlining)]
    public Point<T> Apply<T>(Point<T> p) where T : struct, ILanes<T> => Unsafe.AsRef(in mapping).Forward(p, _unit);
}

internal readonly struct InverseKernel<TMapping>(TMapping mapping, AngleUnit unit) : IKernel where TMapping : struct, IMapping
{
    private readonly AngleUnit _unit = unit;

    [MethodImpl(AggressiveInlining)]
    public Point<T> Apply<T>(Point<T> p) where T : struct, ILanes<T> => Unsafe.AsRef(in mapping).Inverse(p, _unit);
}
