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

    /// <summary>Both localizations and the change of ORM, merged. It has a value only if <see cref="Shifts"/>.</summary>
    public Affine Shift;
    public bool Shifts;

    /// <summary>A frame to itself: <see cref="Leave"/> only tells whether the point is in the domain.</summary>
    public bool KeepsCoordinates;

    /// <summary>The most threads that a long batch may use. Planning leaves it alone.</summary>
    public int Threads;

    // The route's stage, if it has just one.
    private Stage? _only;

    public Stage? Leave { get; private set; }

    public Stage? Approach { get; private set; }

    public Stage? Enter { get; private set; }

    /// <summary>The same route, stopping at the target's hub.</summary>
    public readonly Route UpToHub => this with { Enter = null, KeepsCoordinates = false, _only = null };

    /// <summary>The stages, in words.</summary>
    public readonly string[] Stages => KeepsCoordinates ? ["check the domain"] :
        [.. new[] { Leave?.Name, Shifts ? "rotate, scale and translate" : null, Approach?.Name, Enter?.Name }.SelectMany(name => name?.Split('\n') ?? [])];

    /// <summary>Plans between frames that stand in a fixed relation, and refuses any others.</summary>
    public static Status Plan(Frame source, Port from, Frame target, Port to, out Route route) =>
        TryPlan(source, from, target, to, out route) ? Status.Success : Refuse(source, target);

    /// <summary>The same without the message.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryPlan(Frame source, Port from, Frame target, Port to, out Route route)
    {
        Unsafe.SkipInit(out route);
        bool isSameOrm = source.Orm.IsSameAs(target.Orm);
        if (!isSameOrm && !(source.Orm.FixedTo != 0 && source.Orm.FixedTo == target.Orm.FixedTo))
        {
            return false;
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
            route._only = route.Enter is null ? route.Leave : route.Leave is null ? route.Enter : null;
        }
        else if (route.Enter is null)
        {
            route._only = route.Leave is null ? route.Approach : route.Approach is null ? route.Leave : null;
        }

        return true;
    }

    /// <summary>Sets the stages of a route through Cartesian space. The shift is the caller's to set.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Through(Frame source, Port from, Frame target, Port to)
    {
        (Source, From, Target, To) = (source, from, target, to);
        (Leave, Approach, Enter, KeepsCoordinates, _only) = (from.ToCartesian, to.CartesianToHub, to.FromHub, false, null);
    }

    /// <summary>Converts one point. <paramref name="input"/> and <paramref name="output"/> may be the same.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly unsafe Status Convert(in Vector3 input, ref Vector3 output, Verdict* verdict) =>
        TryUsual(input, ref output, verdict) ? Status.Success : ConvertUnusual(input, ref output, verdict);

    /// <summary>The same without the message. A bad point comes out as NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly unsafe bool TryConvert(in Vector3 input, ref Vector3 output, Verdict* verdict) =>
        TryUsual(input, ref output, verdict) || TryAny(input, ref output, verdict);

    /// <summary>
    /// The fewest steps for a point that is neither bad nor hard, and has no regions to be held against. For any other,
    /// gives false and leaves the output alone.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public readonly unsafe bool TryUsual(in Vector3 input, ref Vector3 output, Verdict* verdict)
    {
        if (!From.Domain.Holds(input))
        {
            return false;
        }

        if (verdict is not null)
        {
            if (To.Region is not null)
            {
                return false;
            }

            *verdict = Verdict.Valid;
        }

        if (_only is not null)
        {
            return _only.TryRun(input, ref output);
        }

        // Points are copied field by field: a wide load would wait for a stage's narrow stores to reach the cache.
        Unsafe.SkipInit(out Vector3 point);
        if (Leave is null)
        {
            point = new(input.X, input.Y, input.Z);
        }
        else if (KeepsCoordinates || !Leave.TryRun(input, ref point))
        {
            return false;
        }

        if (Shifts)
        {
            point = Shift.Apply(point);
        }

        if (Enter is not null)
        {
            return Approach?.TryRun(point, ref point) != false && Enter.TryRun(point, ref output);
        }

        if (Approach is not null)
        {
            return Approach.TryRun(point, ref output);
        }

        if (!point.IsFinite)
        {
            return false;
        }

        output = new(point.X, point.Y, point.Z);
        return true;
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
    private readonly unsafe Status ConvertUnusual(in Vector3 input, ref Vector3 output, Verdict* verdict)
    {
        var kept = input;
        return TryAny(kept, ref output, verdict) ? Status.Success : Explain(kept);
    }

    [MethodImpl(NoInlining)]
    private readonly unsafe bool TryAny(in Vector3 input, ref Vector3 output, Verdict* verdict)
    {
        var point = From.Domain.Holds(input) ? input : Vector3.NaN;
        var region = verdict is null ? null : To.Region;
        Leave?.Run(ref point);
        if (Shifts)
        {
            point = Shift.Apply(point);
        }

        Approach?.Run(ref point);
        var found = region is { IsAtHub: true } ? region.Judge(point.X, point.Y, point.Z) : Verdict.Valid;
        if (!KeepsCoordinates)
        {
            Enter?.Run(ref point);
        }

        bool isGood = point.IsFinite;
        output = !isGood ? Vector3.NaN : KeepsCoordinates ? input : new(point.X, point.Y, point.Z);
        if (verdict is not null)
        {
            *verdict = !isGood ? Verdict.Undefined : region is { IsAtHub: false } ? region.Judge(output.X, output.Y, output.Z) : found;
        }

        return isGood;
    }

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
