using System.Runtime.InteropServices;
using Srm.Engine.CoordinateSystems;
using Srm.Engine.Frames;

namespace Srm.Engine.Transforms;

/// <summary>Runs a <see cref="Carrier"/> over many states. A bad one comes out as NaN throughout, and never stops the rest.</summary>
internal unsafe ref struct StateBatch<TIn, TOut> where TIn : struct, IStateForm where TOut : struct, IStateForm
{
    private const int Alignment = 64;

    private readonly ref readonly Route _route;
    private readonly ref readonly Carrier _carrier;
    private readonly TIn _input;
    private readonly TOut _output;
    private readonly Verdict* _verdicts;

    // Room for two quaternions for each state of a block.
    private Quaternion* _scratch;

    // The first bad state is kept, since its place may be overwritten before it is explained.
    private State<Lane1> _bad;
    private Quaternion _badOrientation;
    private nint _badIndex = -1;

    private StateBatch(ref readonly Route route, ref readonly Carrier carrier, TIn input, TOut output, Verdict* verdicts)
    {
        _route = ref route;
        _carrier = ref carrier;
        (_input, _output) = (input, output);
        _verdicts = verdicts;
    }

    /// <summary>Gives the status of the first bad state, and leaves its index and cause as the thread's message.</summary>
    public static Status Convert(Transform transform, nint count, TIn input, TOut output, Verdict* verdicts = null) =>
        Convert(transform.Route, transform.Carrier, count, input, output, verdicts);

    public static Status Convert(in Route route, in Carrier carrier, nint count, TIn input, TOut output, Verdict* verdicts = null)
    {
        var batch = new StateBatch<TIn, TOut>(in route, in carrier, input, output, verdicts);
        if (carrier.IsLinear && (verdicts is null || route.To.Region is null))
        {
            NativeMemory.Clear(verdicts, verdicts is null ? 0 : (nuint)count);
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
        byte* memory = stackalloc byte[(2 * Block.Capacity * sizeof(Quaternion)) + Alignment];
        _scratch = (Quaternion*)(memory + (-(nint)memory & (Alignment - 1)));
        var images = stackalloc Vector3[Block.Capacity];
        for (nint start = 0; start < count; start += Block.Capacity)
        {
            nint length = Math.Min(count - start, Block.Capacity);
            for (nint i = 0; i < length; i++)
            {
                images[i] = *_input.Position(start + i);
            }

            // A bad position comes out as NaN, which is all that is needed here.
            _ = Batch.Convert(_route, length, Columns.OfRecords(images), Columns.OfRecords(images), _verdicts is null ? null : _verdicts + start);
            Run(start, start + length, _carrier.IsLinear ? null : images - start);
        }
    }

    // Whole vectors of good states take the fast loop. It stops at a bad one, and its vector goes one at a time.
    private void Run(nint start, nint end, Vector3* images)
    {
        bool runsOnLanes = _carrier.Source.RunsOnLanes && _carrier.Target.RunsOnLanes;
        for (nint i = start; i < end;)
        {
            if (runsOnLanes && end - i >= 4)
            {
                i += Block.AtWidest(new Loop(this, i, Math.Min(end, i + (1 << 30)), images));
            }

            for (nint stop = Math.Min(end, i + (Block.WidestStep / 2)); i < stop; i++)
            {
                i = Some<Lane1>(i, stop, images);
                if (i == stop)
                {
                    break;
                }

                Refuse(i);
            }
        }
    }

    // This and the next stop before the first bad state, and tell where they stopped.
    [MethodImpl(NoInlining)]
    private readonly nint Linear<T>(nint i, nint end) where T : struct, ILanes<T>
    {
        var (input, output) = (_input, _output);
        for (; i <= end - T.Count; i += T.Count)
        {
            var orientation = _carrier.Linearly(input.Orientation<T>(i));
            var state = input.Load<T>(i);
            var image = _carrier.Linearly(_route, state);

            // Vectors take a quick test that errs on the safe side; what fails it is tested exactly, on its own.
            var (x, y, z) = state.Position;
            T isGood = T.Count == 1
                ? _route.From.Domain.Holds(state.Position) & (T.Abs(Checksum(image, orientation)) <= double.MaxValue)
                : T.Abs(x) + T.Abs(y) + (T.Abs(z) + T.Abs(Checksum(image, orientation))) <= Component.LongestLength;
            if (!Lanes.All(isGood))
            {
                break;
            }

            output.Store(image, orientation, i);
        }

        return i;
    }

    // In three passes, since one would be a chain of results too long for the CPU to overlap with the next.
    [MethodImpl(NoInlining)]
    private readonly nint Curved<T>(nint first, nint end, Vector3* images) where T : struct, ILanes<T>
    {
        var (input, output) = (_input, _output);
        nint i, last = end - T.Count;
        Quaternion* given = _scratch - first, turns = given + Block.Capacity;
        for (i = first; TIn.Vectors != 1 && i <= last; i += T.Count)
        {
            Unsafe.Write(given + i, input.Orientation<T>(i));
        }

        for (i = first; i <= last; i += T.Count)
        {
            Unsafe.Write(turns + i, _carrier.Turn(input.Load<T>(i).Position, T.LoadRecords((double*)(images + i))));
        }

        for (i = first; i <= last; i += T.Count)
        {
            var state = input.Load<T>(i);
            Quaternion<T> turn = Unsafe.Read<Quaternion<T>>(turns + i), orientation = _carrier.Orientation(turn, Unsafe.Read<Quaternion<T>>(given + i));
            State<T> image = new(T.LoadRecords((double*)(images + i)), _carrier.Vector(turn, state.Velocity), _carrier.Vector(turn, state.Acceleration));
            if (!Lanes.All(T.Abs(Sum(image.Position) + Checksum(image, orientation)) <= double.MaxValue))
            {
                break;
            }

            output.Store(image, orientation, i);
        }

        return i;
    }

    [MethodImpl(AggressiveInlining)]
    private readonly nint Some<T>(nint start, nint end, Vector3* images) where T : struct, ILanes<T> =>
        images is null ? Linear<T>(start, end) : Curved<T>(start, end, images);

    // Finite if the vectors and the orientation are. A NaN in a quaternion spoils all of a product, so w speaks for it.
    [MethodImpl(AggressiveInlining)]
    private static T Checksum<T>(in State<T> state, in Quaternion<T> orientation) where T : struct, ILanes<T> =>
        TIn.Vectors == 0 ? orientation.W : TIn.Vectors == 1 ? Sum(state.Velocity) : Sum(state.Velocity) + Sum(state.Acceleration) + orientation.W;

    [MethodImpl(AggressiveInlining)]
    private static T Sum<T>(Point<T> p) where T : struct, ILanes<T> => p.X + p.Y + p.Z;

    [MethodImpl(NoInlining)]
    private void Refuse(nint i)
    {
        if (_badIndex < 0)
        {
            (_bad, _badOrientation, _badIndex) = (_input.Load<Lane1>(i), _input.Orientation<Lane1>(i), i);
        }

        _output.Store(new State<Lane1>(Vector3.NaN, Vector3.NaN, Vector3.NaN), Quaternion.NaN, i);
        if (_verdicts is not null)
        {
            _verdicts[i] = Verdict.Undefined;
        }
    }

    [MethodImpl(NoInlining)]
    private readonly Status Explain(in State<Lane1> state)
    {
        Vector3 position = state.Position, image = default, vector = state.Velocity;
        bool isAcceleration = TIn.Vectors == 2 && !((Vector3)state.Acceleration).IsFinite;
        return _route.Convert(position, ref image, null) is var status and not Status.Success ? status
            : !_carrier.Source.At(position).IsFinite ? Tangents.Refuse(_route.Source, position, Status.InvalidSourceCoordinate)
            : !_carrier.Target.At(image).IsFinite ? Tangents.Refuse(_route.Target, image, Status.InvalidTargetCoordinate)
            : TIn.BadOrientation is { } sentence && !_badOrientation.IsFinite ? Failure.Report(Status.InvalidInput, sentence)
            : vector.IsFinite && !isAcceleration ? Failure.Report(Status.FloatingOverflow, "A vector is too long to be turned without overflow.")
            : Failure.Report(Status.InvalidSourceDirection, $"The {(TIn.Vectors == 1 ? "vector" : isAcceleration ? "acceleration" : "velocity")} is not finite.");
    }

    // Tells how many states it has converted.
    private readonly ref struct Loop(StateBatch<TIn, TOut> batch, nint start, nint end, Vector3* images) : ILoop
    {
        private readonly StateBatch<TIn, TOut> _batch = batch;

        [MethodImpl(AggressiveInlining)]
        public int Run<T>() where T : struct, ILanes<T> => (int)(_batch.Some<T>(start, end, images) - start);
    }
}
