using Srm.Engine.Frames;

namespace Srm.Engine.Transforms;

// A route for one point. Batch runs it over many, with the same bits.
internal unsafe partial struct Route
{
    /// <summary>Converts one point. <paramref name="input"/> and <paramref name="output"/> may be the same.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly Status Convert(in Vector3 input, ref Vector3 output, Verdict* verdict) =>
        TryUsual(input, ref output, verdict) ? Status.Success : ConvertUnusual(input, ref output, verdict);

    /// <summary>The same without the message. A bad point comes out as NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly bool TryConvert(in Vector3 input, ref Vector3 output, Verdict* verdict) =>
        TryUsual(input, ref output, verdict) || TryAny(input, ref output, verdict);

    /// <summary>
    /// The fewest steps for a point that is neither bad nor hard, and has no regions to be held against. For any other,
    /// gives false and leaves the output alone.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public readonly bool TryUsual(in Vector3 input, ref Vector3 output, Verdict* verdict)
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

        // Lengths and scales are limited, so a shift cannot overflow.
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
            ? Failure.Report(Status.InvalidTargetCoordinate, $"{input} lies {OffGrid(To)}outside the domain of the target frame, {Target.Text}.")
            : Failure.Report(Status.InvalidSourceCoordinate, $"{input} lies {OffGrid(From)}outside the domain of the source frame, {Source.Text}.");
    }

    private static string OffGrid(Port port) => port.HasGeoid ? "off the geoid grid, or " : "";

    [MethodImpl(NoInlining)]
    private readonly Status ConvertUnusual(in Vector3 input, ref Vector3 output, Verdict* verdict)
    {
        var kept = input;
        return TryAny(kept, ref output, verdict) ? Status.Success : Explain(kept);
    }

    [MethodImpl(NoInlining)]
    private readonly bool TryAny(in Vector3 input, ref Vector3 output, Verdict* verdict)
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
}
