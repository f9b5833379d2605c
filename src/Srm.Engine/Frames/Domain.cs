using Srm.Engine.CoordinateSystems;

namespace Srm.Engine.Frames;

/// <summary>The values that a frame accepts for each component, and the sentence for one that it does not.</summary>
internal readonly struct Domain
{
    public readonly Box Box;

    private readonly Component[] _components;
    private readonly bool _inDegrees;

    public Domain(Component[] components, in AngleUnit unit)
    {
        var (x, y, z) = (components[0].Limits(unit), components[1].Limits(unit), components[2].Limits(unit));
        (Box, _components, _inDegrees) = (new(new(x.Least, y.Least, z.Least), new(x.Greatest, y.Greatest, z.Greatest)), components, unit.IsDegrees);
    }

    [MethodImpl(AggressiveInlining)]
    public T Holds<T>(Point<T> p) where T : struct, ILanes<T> => Box.Holds(p);

    [MethodImpl(AggressiveInlining)]
    public bool Holds(in Vector3 p) => Box.Holds(p);

    /// <summary>Reports what is wrong with a coordinate that the domain does not hold.</summary>
    [MethodImpl(NoInlining)]
    public Status Refuse(Vector3 p, Status status = Status.InvalidSourceCoordinate)
    {
        int i = 0;
        while (i < 2 && p[i] >= Box.Least[i] && p[i] <= Box.Greatest[i])
        {
            i++;
        }

        var (name, quantity) = _components[i];
        double value = p[i];
        return quantity switch
        {
            Quantity.Absent => Failure.Report(status, $"The frame has no component {i + 1}, so it must be 0, not {value}."),
            _ when !double.IsFinite(value) => Failure.Report(status, $"The {name} is {value}, not a finite number."),
            Quantity.Radius when value < 0 => Failure.Report(status, $"The {name} is {value}, but cannot be negative."),
            Quantity.Radius or Quantity.Length => Failure.Report(status, $"The {name} is {value} m, beyond the limit of 1e30 m."),
            Quantity.Latitude => Failure.Report(status, $"The {name} is {value} {UnitName}, which is past a pole.{LikelyCause(p, i)}"),
            _ => Failure.Report(status, $"The {name} is {value} {UnitName}, which is more than a full turn.{LikelyCause(p, i)}"),
        };
    }

    private string UnitName => _inDegrees ? "degrees" : "radians";

    private string LikelyCause(Vector3 p, int i)
    {
        Vector3 swapped = new(p.Y, p.X, p.Z);
        bool canSwap = _components[0].IsAngle && _components[1].IsAngle;
        return canSwap && Holds(swapped) ? (_inDegrees ? " Are the first two components swapped?" : " Is it in degrees, or are the first two components swapped?")
            : !_inDegrees && Holds(AsDegrees(p)) ? " Is it in degrees?"
            : !_inDegrees && canSwap && Holds(AsDegrees(swapped)) ? " Is it in degrees, and are the first two components swapped?"
            : Math.Abs(p[i]) > 360 ? " Is it a length, from another frame?"
            : "";
    }

    private Vector3 AsDegrees(Vector3 p) => new(p.X * Scale(0), p.Y * Scale(1), p.Z * Scale(2));

    private double Scale(int i) => _components[i].IsAngle ? AngleUnit.Degrees.RadiansPerUnit : 1;
}
