using Srm.Engine.Frames;

namespace Srm.Engine.Transforms;

/// <summary>
/// The plan of a conversion. Every route has the same four steps, and drops those that it does not need: leave the
/// source's coordinates, shift in Cartesian space, approach the target's geodetic hub, enter its coordinates.
/// Planning only picks among the stages that the frames hold, so a route can live on the stack.
/// </summary>
internal partial struct Route
{
    public Frame Source, Target;
    public Port From, To;

    /// <summary>Both localizations and the change of ORM, merged. It has a value only if <see cref="Shifts"/>.</summary>
    public Affine Shift;
    public bool Shifts;

    /// <summary>A frame to itself: <see cref="Leave"/> only tells whether the point is in the domain.</summary>
    public bool KeepsCoordinates;

    /// <summary>The most threads that a long batch may use. Planning sets it to 1.</summary>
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
        if (!isSameOrm && !source.Orm.SharesReferenceWith(target.Orm))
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
        (Source, From, Target, To, Threads) = (source, from, target, to, 1);
        (Leave, Approach, Enter, KeepsCoordinates, _only) = (from.ToCartesian, to.CartesianToHub, to.FromHub, false, null);
    }

    public static Status NeedsInstant(Frame source, Frame target) =>
        Failure.Report(Status.OperationUnsupported, $"The relation between {source.Text} and {target.Text} changes with time, so it needs a transform with an instant.");

    [MethodImpl(NoInlining)]
    private static Status Refuse(Frame source, Frame target)
    {
        var (from, to) = (source.Orm, target.Orm);
        if (from.Dimension != to.Dimension)
        {
            return Failure.Report(Status.OperationUnsupported,
                $"A {from.Dimension}D frame cannot be converted to a {to.Dimension}D one; both must be in spaces of one dimension.");
        }

        if (from.Reference is null || to.Reference is null)
        {
            return Failure.Report(Status.OperationUnsupported,
                $"An ellipsoid of your own is related to no other ORM until you give its transformation, as in stt=IDENTITY: {source.Text} and {target.Text}.");
        }

        return from.IsAbstract || to.IsAbstract
            ? Failure.Report(Status.OperationUnsupported, $"An abstract space has no known relation to a physical body: {source.Text} and {target.Text}.")
            : NeedsInstant(source, target);
    }
}
