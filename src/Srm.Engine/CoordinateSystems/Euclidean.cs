namespace Srm.Engine.CoordinateSystems;

/// <summary>Euclidean 3D, Table 5.8: the hub itself.</summary>
internal sealed class Euclidean : CoordinateSystem
{
    public override Stage? ToHub(in AngleUnit unit) => null;

    public override Stage? FromHub(in AngleUnit unit) => null;
}
