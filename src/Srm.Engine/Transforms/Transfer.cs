using Srm.Engine.Frames;

namespace Srm.Engine.Transforms;

/// <summary>
/// Moves points between the caller's memory and a block, checking them on the way. Whole vectors of good points take
/// the fast loop; the tail, and all from a bad point on, go one at a time.
/// </summary>
internal static unsafe class Transfer
{
    private interface ILayout
    {
        static abstract Point<T> Load<T>(in Columns columns, nint i) where T : struct, ILanes<T>;

        static abstract void Store<T>(Point<T> p, in Columns columns, nint i) where T : struct, ILanes<T>;
    }

    /// <summary>Fills the block. A point outside the domain becomes NaN.</summary>
    public static void Read(in Columns input, in Domain domain, ref Block block)
    {
        int i = input.AreRecords ? Block.AtWidest(new Reader<Records>(in input, in domain, block.Rows, block.Count))
            : input.AreContiguous ? Block.AtWidest(new Reader<Arrays>(in input, in domain, block.Rows, block.Count))
            : 0;
        for (; i < block.Count; i++)
        {
            var point = input[i];
            block[i] = domain.Holds(point) ? point : Vector3.NaN;
        }

        block.Pad();
    }

    /// <summary>Writes the points before the first that has no image, and tells how many they are.</summary>
    public static int WriteGood(ref Block block, in Columns output)
    {
        int i = output.AreRecords ? Block.AtWidest(new Writer<Records>(in output, block.Rows, block.Count))
            : output.AreContiguous ? Block.AtWidest(new Writer<Arrays>(in output, block.Rows, block.Count))
            : 0;
        for (; i < block.Count && block[i].IsFinite; i++)
        {
            output[i] = block[i];
        }

        return i;
    }

    private readonly struct Records : ILayout
    {
        [MethodImpl(AggressiveInlining)]
        public static Point<T> Load<T>(in Columns columns, nint i) where T : struct, ILanes<T> => T.LoadRecords((double*)columns.X.First + (3 * i));

        [MethodImpl(AggressiveInlining)]
        public static void Store<T>(Point<T> p, in Columns columns, nint i) where T : struct, ILanes<T> => T.StoreRecords(p, (double*)columns.X.First + (3 * i));
    }

    private readonly struct Arrays : ILayout
    {
        [MethodImpl(AggressiveInlining)]
        public static Point<T> Load<T>(in Columns columns, nint i) where T : struct, ILanes<T> =>
            new(T.Load((double*)columns.X.First + i), T.Load((double*)columns.Y.First + i), T.Load((double*)columns.Z.First + i));

        [MethodImpl(AggressiveInlining)]
        public static void Store<T>(Point<T> p, in Columns columns, nint i) where T : struct, ILanes<T>
        {
            T.Store(p.X, (double*)columns.X.First + i);
            T.Store(p.Y, (double*)columns.Y.First + i);
            T.Store(p.Z, (double*)columns.Z.First + i);
        }
    }

    private readonly ref struct Reader<TLayout>(ref readonly Columns input, ref readonly Domain domain, double* rows, int count) : ILoop
        where TLayout : ILayout
    {
        private readonly ref readonly Columns _input = ref input;
        private readonly ref readonly Domain _domain = ref domain;

        [MethodImpl(AggressiveInlining)]
        public int Run<T>() where T : struct, ILanes<T>
        {
            nint i = 0;
            for (; i <= count - T.Count; i += T.Count)
            {
                var points = TLayout.Load<T>(_input, i);
                if (!Lanes.All(_domain.Holds(points)))
                {
                    break;
                }

                Block.Store(points, rows + i);
            }

            return (int)i;
        }
    }

    private readonly ref struct Writer<TLayout>(ref readonly Columns output, double* rows, int count) : ILoop where TLayout : ILayout
    {
        private readonly ref readonly Columns _output = ref output;

        [MethodImpl(AggressiveInlining)]
        public int Run<T>() where T : struct, ILanes<T>
        {
            nint i = 0;
            for (; i <= count - T.Count; i += T.Count)
            {
                var points = Block.Load<T>(rows + i);
                if (!Lanes.All(points.IsFinite()))
                {
                    break;
                }

                TLayout.Store(points, _output, i);
            }

            return (int)i;
        }
    }
}
