using Srm.Engine.Frames;

namespace Srm.Engine.Transforms;

/// <summary>
/// The plan of a conversion. Every route has the same four steps, and drops those that it does not need: leave the
/// source's coordinates, shift in Cartesian space, approach the target's geodetic hub, enter its coordinates.
/// Planning only picks among the stages that the frames hold, so a route can live on the stack.
/// </summary>
internal struct Route
{
    public Frame Source, Target;
    public Port From, To;
    public Stage? Leave, Approach, Enter;

    /// <summary>Both localizations and the change of ORM, merged. It has a value only if <see cref="Shifts"/>.</summary>
    public Affine Shift;
    public bool Shifts;

    /// <summary>A frame to itself: <see cref="Leave"/> only tells whether the point is in the domain.</summary>
    public bool KeepsCoordinates;

    /// <summary>The most threads that a long batch may use. Planning leaves it alone.</summary>
    public int Threads;

    /// <summary>The stages, in words.</summary>
    public readonly string[] Stages => KeepsCoordinates ? ["check the domain"] :
        [.. new[] { Leave?.Name, Shifts ? "rotate, scale and translate" : null, Approach?.Name, Enter?.Name }.SelectMany(name => name?.Split('\n') ?? [])];

    /// <summary>Plans between frames that stand in a fixed relation, and refuses any others.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Status Plan(Frame source, Port from, Frame target, Port to, out Route route)
    {
        Unsafe.SkipInit(out route);
        bool isSameOrm = source.Orm.IsSameAs(target.Orm);
        if (!isSameOrm && !(source.Orm.FixedTo != 0 && source.Orm.FixedTo == target.Orm.FixedTo))
        {
            return Refuse(source, target);
        }

        var (outward, inward) = isSameOrm ? (source.InOrm, target.InOrm) : (source.InReference, target.InReference);
        bool isSameFrame = isSameOrm && source.HasCoordinatesOf(target);
        route.Through(source, from, target, to);
        route.Shifts = !isSameFrame && (outward ?? inward) is not null;
        if (route.Shifts)
        {
            route.Shift = outward is null ? inward!.Inward : inward is null ? outward.Outward : outward.Outward.Then(inward.Inward);
        }
        else if (source.Ellipsoid is { } ellipsoid && target.Ellipsoid is { } other && ellipsoid.HasShapeOf(other))
        {
            // One geodetic hub serves both.
            route.Leave = from.ToHub ?? to.Tidy;
            route.Approach = null;
            route.KeepsCoordinates = isSameFrame && source.IsProjected;
        }

        return Status.Success;
    }

    /// <summary>Sets the stages of a route through Cartesian space. The shift is the caller's to set.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Through(Frame source, Port from, Frame target, Port to)
    {
        (Source, From, Target, To) = (source, from, target, to);
        (Leave, Approach, Enter, KeepsCoordinates) = (from.ToCartesian, to.CartesianToHub, to.FromHub, false);
    }

    /// <summary>Converts one point. <paramref name="input"/> and <paramref name="output"/> may be the same.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly unsafe Status Convert(in Vector3 input, ref Vector3 output, Verdict* verdict)
    {
        var point = input;
        return TryConvert(point, ref output, verdict) ? Status.Success : Explain(point);
    }

    /// <summary>The same without the message. A bad point comes out as NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly unsafe bool TryConvert(in Vector3 input, ref Vector3 output, Verdict* verdict)
    {
        var point = input;
        if (From.Domain.Holds(input))
        {
            var region = verdict is null ? null : To.Region;
            var found = Verdict.Valid;
            Leave?.Run(ref point);
            if (Shifts)
            {
                point = Shift.Apply(point);
            }

            Approach?.Run(ref point);
            if (region is { IsAtHub: true })
            {
                found = region.Judge(point.X, point.Y, point.Z);
            }

            if (KeepsCoordinates)
            {
                point = point.IsFinite ? input : point;
            }
            else
            {
                Enter?.Run(ref point);
            }

            if (point.IsFinite)
            {
                // Field by field: a wide copy would wait for the stage's narrow stores to reach the cache.
                output = new(point.X, point.Y, point.Z);
                if (verdict is not null)
                {
                    *verdict = region is { IsAtHub: false } ? region.Judge(point.X, point.Y, point.Z) : found;
                }

                return true;
            }
        }

        output = Vector3.NaN;
        if (verdict is not null)
        {
            *verdict = Verdict.Undefined;
        }

        return false;
    }

    /// <summary>Reports why a point has no image.</summary>
    [MethodImpl(NoInlining)]
    public readonly Status Explain(Vector3 input)
    {
        if (!From.Domain.Holds(input))
        {
            return From.Domain.Refuse(input);
        }

        var hub = input;
        From.ToHub?.Run(ref hub);
        return hub.IsFinite
            ? Failure.Report(Status.InvalidTargetCoordinate, $"({input.X}, {input.Y}, {input.Z}) lies {OffGrid(To)}outside the domain of the target frame, {Target.Text}.")
            : Failure.Report(Status.InvalidSourceCoordinate, $"({input.X}, {input.Y}, {input.Z}) lies {OffGrid(From)}outside the domain of the source frame, {Source.Text}.");
    }

    public static Status NeedsInstant(Frame source, Frame target) =>
        Failure.Report(Status.OperationUnsupported, $"The relation between {source.Text} and {target.Text} changes with time, so it needs a transform with an instant.");

    private static string OffGrid(Port port) => port.HasGeoid ? "off the geoid grid, or " : "";

    [MethodImpl(NoInlining)]
    private static Status Refuse(Frame source, Frame target)
    {
        var (from, to) = (source.Orm, target.Orm);
        return from.Dimension != to.Dimension
            ? Failure.Report(Status.OperationUnsupported, $"A {from.Dimension}D frame cannot be converted to a {to.Dimension}D one; both must be in spaces of one dimension.")
            : from.Reference is null || to.Reference is null
            ? Failure.Report(Status.OperationUnsupported, $"An ellipsoid of your own is related to no other ORM until you give its transformation, as in stt=IDENTITY: {source.Text} and {target.Text}.")
            : from.IsAbstract || to.IsAbstract
            ? Failure.Report(Status.OperationUnsupported, $"An abstract space has no known relation to a physical body: {source.Text} and {target.Text}.")
            : NeedsInstant(source, target);
    }
}
