using Srm.Engine.Frames;

namespace Srm.Engine.Transforms;

/// <summary>Runs a <see cref="Carrier"/> over many states. A bad one comes out as NaN throughout, and never stops the rest.</summary>
internal unsafe ref struct StateBatch<TIn, TOut> where TIn : struct, IStateForm where TOut : struct, IStateForm
{
    private readonly ref readonly Route _route;
    private readonly ref readonly Carrier _carrier;
    private readonly TIn _input;
    private readonly TOut _output;

    // The first bad state is kept, since its place may be overwritten before it is explained.
    private State<Lane1> _bad;
    private nint _badIndex = -1;

    private StateBatch(ref readonly Route route, ref readonly Carrier carrier, TIn input, TOut output)
    {
        _route = ref route;
        _carrier = ref carrier;
        (_input, _output) = (input, output);
    }

    /// <summary>Gives the status of the first bad state, and leaves its index and cause as the thread's message.</summary>
    public static Status Convert(Transform transform, nint count, TIn input, TOut output) =>
        Convert(transform.Route, transform.Carrier, count, input, output);

    public static Status Convert(in Route route, in Carrier carrier, nint count, TIn input, TOut output)
    {
        var batch = new StateBatch<TIn, TOut>(in route, in carrier, input, output);
        if (carrier.IsLinear)
        {
            batch.Run(0, count, null);
        }
        else
        {
            batch.RunInBlocks(count);
        }

        return batch._badIndex < 0 ? Status.Success : Failure.AtIndex(batch.Explain(batch._bad), TIn.Element, (nuint)batch._badIndex);
    }

    private void RunInBlocks(nint count)
    {
        var images = stackalloc Vector3[Block.Capacity];
        for (nint start = 0; start < count; start += Block.Capacity)
        {
            nint length = Math.Min(count - start, Block.Capacity);
            for (nint i = 0; i < length; i++)
            {
                images[i] = *_input.Position(start + i);
            }

            // A bad position comes out as NaN, which is all that is needed here.
            _ = Batch.Convert(_route, length, Columns.OfRecords(images), Columns.OfRecords(images), null);
            Run(start, start + length, images - start);
        }
    }

    // Whole vectors of good states take the fast loop. It stops at a bad one, and its vector goes one at a time.
    private void Run(nint start, nint end, Vector3* images)
    {
        bool runsOnLanes = _carrier.Source.RunsOnLanes && _carrier.Target.RunsOnLanes;
        for (nint i = start; i < end;)
        {
            if (runsOnLanes && end - i > 1)
            {
                i += Block.AtWidest(new Loop(this, i, Math.Min(end, i + (1 << 30)), images));
            }

            for (nint stop = Math.Min(end, i + (Block.WidestStep / 2)); i < stop; i++)
            {
                i = images is null ? Linear<Lane1>(i, stop) : Curved<Lane1>(i, stop, images);
                if (i == stop)
                {
                    break;
                }

                Refuse(i);
            }
        }
    }

    [MethodImpl(NoInlining)]
    private readonly nint Linear<T>(nint i, nint end) where T : struct, ILanes<T>
    {
        for (; i <= end - T.Count; i += T.Count)
        {
            var state = _input.Load<T>(i);
            var image = _carrier.CarryLinearly(_route, state);
            if (!Lanes.All(_route.From.Domain.Holds(state.Position) & IsFinite(image)))
            {
                break;
            }

            _output.Store(image, i);
        }

        return i;
    }

    [MethodImpl(NoInlining)]
    private readonly nint Curved<T>(nint i, nint end, Vector3* images) where T : struct, ILanes<T>
    {
        for (; i <= end - T.Count; i += T.Count)
        {
            var image = _carrier.Carry(_input.Load<T>(i), T.LoadRecords((double*)(images + i)));
            if (!Lanes.All(image.Position.IsFinite() & IsFinite(image)))
            {
                break;
            }

            _output.Store(image, i);
        }

        return i;
    }

    // A NaN in a quaternion spoils every component of a product, so w speaks for them all.
    [MethodImpl(AggressiveInlining)]
    private static T IsFinite<T>(in State<T> state) where T : struct, ILanes<T> =>
        TIn.Vectors == 0 ? T.Abs(state.Orientation.W) <= 2.0
        : TIn.Vectors == 1 ? state.Velocity.IsFinite()
        : state.Velocity.IsFinite() & state.Acceleration.IsFinite() & (T.Abs(state.Orientation.W) <= 2.0);

    [MethodImpl(NoInlining)]
    private void Refuse(nint i)
    {
        if (_badIndex < 0)
        {
            (_bad, _badIndex) = (_input.Load<Lane1>(i), i);
        }

        _output.Store(new State<Lane1>(Vector3.NaN, Vector3.NaN, Vector3.NaN, Quaternion.NaN), i);
    }

    [MethodImpl(NoInlining)]
    private readonly Status Explain(in State<Lane1> state)
    {
        Vector3 position = state.Position, image = default, vector = state.Velocity;
        bool isAcceleration = TIn.Vectors == 2 && !((Vector3)state.Acceleration).IsFinite;
        return _route.Convert(position, ref image, null) is var status and not Status.Success ? status
            : !_carrier.Source.At(position).IsFinite ? Tangents.Refuse(_route.Source, position, Status.InvalidSourceCoordinate)
            : !_carrier.Target.At(image).IsFinite ? Tangents.Refuse(_route.Target, image, Status.InvalidTargetCoordinate)
            : TIn.BadOrientation is { } sentence && !((Quaternion)state.Orientation).IsFinite ? Failure.Report(Status.InvalidInput, sentence)
            : vector.IsFinite && !isAcceleration ? Failure.Report(Status.FloatingOverflow, "A vector is too long to be turned without overflow.")
            : Failure.Report(Status.InvalidSourceDirection, $"The {(TIn.Vectors == 1 ? "vector" : isAcceleration ? "acceleration" : "velocity")} is not finite.");
    }

    // Tells how many states it has converted.
    private readonly ref struct Loop(StateBatch<TIn, TOut> batch, nint start, nint end, Vector3* images) : ILoop
    {
        private readonly StateBatch<TIn, TOut> _batch = batch;

        [MethodImpl(AggressiveInlining)]
        public int Run<T>() where T : struct, ILanes<T> => (int)((images is null ? _batch.Linear<T>(start, end) : _batch.Curved<T>(start, end, images)) - start);
    }
}
