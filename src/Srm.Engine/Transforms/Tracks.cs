using Srm.Engine.Celestial;
using Srm.Engine.Frames;
using Srm.Engine.Time;

namespace Srm.Engine.Transforms;

/// <summary>Something that a route converts one at a time, along a track.</summary>
internal unsafe interface ITracked<TValue> where TValue : unmanaged
{
    static abstract string Name { get; }

    static abstract TValue NaN { get; }

    static abstract Status Convert(in Route route, in Affine rate, TValue input, out TValue output, Verdict* verdict);
}

/// <summary>When the elements of a batch are: each at its own instant, all at one, or with none, at the transform's.</summary>
internal readonly unsafe struct Instants(Instant* first, bool oneEach)
{
    public Instant? this[nint i] => first is null ? null : first[oneEach ? i : 0];
}

/// <summary>Runs a transform at instants other than its own. A bad element, or a bad instant, never stops a batch.</summary>
internal static unsafe class Tracks
{
    /// <summary>Points at one instant, at the speed of any batch.</summary>
    public static Status PointsAt(Transform transform, Instant instant, nint count, Vector3* input, Vector3* output, Verdict* verdicts)
    {
        var status = transform.At(instant, out var route, out _);
        if (status == Status.Success)
        {
            return Batch.Convert(route, count, Columns.OfRecords(input), Columns.OfRecords(output), verdicts);
        }

        for (nint i = 0; i < count; i++)
        {
            Spoil<TrackedPoint, Vector3>(output + i, verdicts is null ? null : verdicts + i);
        }

        return status;
    }

    /// <summary>Gives the status of the first bad element, and leaves its index and cause as the thread's message.</summary>
    public static Status Convert<TKind, TValue>(Transform transform, Instants instants, nint count, TValue* input, TValue* output, Verdict* verdicts)
        where TKind : ITracked<TValue> where TValue : unmanaged
    {
        var (route, rate, current) = (transform.Route, transform.Rate, default(Instant?));
        var (first, timing) = (Status.Success, Status.Success);
        Span<byte> message = stackalloc byte[Failure.Capacity];
        for (nint i = 0; i < count; i++)
        {
            // Neighbours often share an instant.
            if (instants[i] is { } instant && instant != current)
            {
                (timing, current) = (transform.At(instant, out route, out rate), instant);
            }

            Verdict* verdict = verdicts is null ? null : verdicts + i;
            var status = timing == Status.Success ? TKind.Convert(route, rate, input[i], out output[i], verdict) : timing;
            if (status != Status.Success)
            {
                Spoil<TKind, TValue>(output + i, verdict);
                if (first == Status.Success)
                {
                    first = Failure.AtIndex(status, TKind.Name, (nuint)i);
                    message = Failure.Keep(message);
                }
            }
        }

        return first == Status.Success ? first : Failure.Report(first, $"{message}");
    }

    private static void Spoil<TKind, TValue>(TValue* output, Verdict* verdict) where TKind : ITracked<TValue> where TValue : unmanaged
    {
        *output = TKind.NaN;
        if (verdict is not null)
        {
            *verdict = Verdict.Undefined;
        }
    }
}

internal readonly unsafe struct TrackedPoint : ITracked<Vector3>
{
    public static string Name => "Point";

    public static Vector3 NaN => Vector3.NaN;

    public static Status Convert(in Route route, in Affine rate, Vector3 input, out Vector3 output, Verdict* verdict)
    {
        output = default;
        return route.Convert(input, ref output, verdict);
    }
}

/// <summary>A position with its velocity.</summary>
internal readonly unsafe struct TrackedState : ITracked<Motion>
{
    public static string Name => "State";

    public static Motion NaN => new(Vector3.NaN, Vector3.NaN);

    public static Status Convert(in Route route, in Affine rate, Motion input, out Motion output, Verdict* verdict)
    {
        var status = TrackedPoint.Convert(route, rate, input.Value, out var position, verdict);
        output = new(position, route.Shifts ? new MovingAffine(route.Shift, rate).Apply(input).Rate : input.Rate);
        return status != Status.Success ? status
            : (route.From.ToCartesian ?? route.To.CartesianToHub ?? route.To.FromHub) is not null
            ? Failure.Report(Status.OperationUnsupported, "States are converted between frames with Cartesian coordinates only.")
            : output.Rate.IsFinite ? Status.Success
            : Failure.Report(Status.InvalidSourceDirection, "The velocity is not finite.");
    }
}
