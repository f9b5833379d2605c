namespace Srm.Engine.CoordinateSystems;

/// <summary>A system without parameters whose generating function gives Cartesian coordinates.</summary>
internal sealed class Curvilinear<TMapping>(string name) : CoordinateSystem where TMapping : struct, IMapping
{
    public override Stage ToHub(in AngleUnit unit) => Stage.Of($"{name} to Cartesian", new ForwardKernel<TMapping>(default, unit));

    public override Stage FromHub(in AngleUnit unit) => Stage.Of($"Cartesian to {name}", new InverseKernel<TMapping>(default, unit));
}
