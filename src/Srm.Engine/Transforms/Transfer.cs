using System.Runtime.Intrinsics.X86;
using Srm.Engine.Frames;

namespace Srm.Engine.Transforms;

/// <summary>
/// Moves points between the caller's memory and a block, checking them on the way. The last vector overlaps the one
/// before it, so there is no tail to do point by point.
/// </summary>
internal static unsafe class Transfer
{
    private const int WidestVector = 8;

    private interface ILayout
    {
        Point<T> Load<T>(nint i) where T : struct, ILanes<T>;

        void Store<T>(Point<T> p, nint i) where T : struct, ILanes<T>;

        /// <summary>Asks for the memory of a vector in the next block, which then arrives while this one is worked on.</summary>
        void Prefetch<T>(nint i) where T : struct, ILanes<T>;
    }

    /// <summary>Fills the block. A point outside the domain becomes NaN.</summary>
    public static void Read(in Columns input, in Domain domain, ref Block block)
    {
        bool isGood = false;
        if (block.Count < WidestVector)
        {
            for (int i = 0; i < block.Count; i++)
            {
                block[i] = input[i];
            }
        }
        else if (input.AreRecords)
        {
            isGood = Block.AtWidest(new Reader<Records>(new(input), in domain.Box, block.Rows, block.Count)) != 0;
        }
        else
        {
            // Components that are not contiguous are first gathered into the spare rows.
            Arrays arrays = new(Gather(input.X, block.Spare, block.Count), Gather(input.Y, block.Spare + Block.Capacity, block.Count), Gather(input.Z, block.Spare + (2 * Block.Capacity), block.Count));
            isGood = Block.AtWidest(new Reader<Arrays>(arrays, in domain.Box, block.Rows, block.Count)) != 0;
        }

        if (!isGood)
        {
            for (int i = 0; i < block.Count; i++)
            {
                block[i] = domain.Holds(block[i]) ? block[i] : Vector3.NaN;
            }

            block.Pad();
        }
    }

    /// <summary>Writes whole vectors while all their points have images, and tells how many points it wrote. The rest are the caller's.</summary>
    public static int WriteGood(ref Block block, in Columns output)
    {
        if (block.Count < WidestVector)
        {
            return 0;
        }

        if (output.AreRecords)
        {
            return Block.AtWidest(new Writer<Records>(new(output), block.Rows, block.Count));
        }

        Arrays arrays = new(Target(output.X, block.Spare), Target(output.Y, block.Spare), Target(output.Z, block.Spare));
        int good = Block.AtWidest(new Writer<Arrays>(arrays, block.Rows, block.Count));
        Scatter(block.Rows, output.X, good);
        Scatter(block.Rows + Block.Capacity, output.Y, good);
        Scatter(block.Rows + (2 * Block.Capacity), output.Z, good);
        return good;
    }

    private static double* Gather(Column column, double* row, int count)
    {
        if (column.IsContiguous)
        {
            return (double*)column.First;
        }

        if (column.First is null || column.Stride == 0)
        {
            new Span<double>(row, count).Fill(column[0]);
            return row;
        }

        byte* next = column.First;
        for (nint i = 0; i < count; i++, next += column.Stride)
        {
            row[i] = Unsafe.ReadUnaligned<double>(next);
        }

        return row;
    }

    [MethodImpl(AggressiveInlining)]
    private static double* Target(Column column, double* scrap) => column.IsContiguous ? (double*)column.First : scrap;

    private static void Scatter(double* row, Column column, int count)
    {
        if (column.First is not null && !column.IsContiguous)
        {
            byte* next = column.First;
            for (nint i = 0; i < count; i++, next += column.Stride)
            {
                Unsafe.WriteUnaligned(next, row[i]);
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Touch(double* address)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(address);
        }
    }

    [method: MethodImpl(AggressiveInlining)]
    private readonly struct Records(in Columns columns) : ILayout
    {
        private readonly double* _first = (double*)columns.X.First;

        [MethodImpl(AggressiveInlining)]
        public Point<T> Load<T>(nint i) where T : struct, ILanes<T> => T.LoadRecords(_first + (3 * i));

        [MethodImpl(AggressiveInlining)]
        public void Store<T>(Point<T> p, nint i) where T : struct, ILanes<T> => T.StoreRecords(p, _first + (3 * i));

        [MethodImpl(AggressiveInlining)]
        public void Prefetch<T>(nint i) where T : struct, ILanes<T>
        {
            double* ahead = _first + (3 * (i + Block.Capacity));
            Touch(ahead);
            Touch(ahead + T.Count);
            Touch(ahead + (2 * T.Count));
        }
    }

    [method: MethodImpl(AggressiveInlining)]
    private readonly struct Arrays(double* x, double* y, double* z) : ILayout
    {
        [MethodImpl(AggressiveInlining)]
        public Point<T> Load<T>(nint i) where T : struct, ILanes<T> => new(T.Load(x + i), T.Load(y + i), T.Load(z + i));

        [MethodImpl(AggressiveInlining)]
        public void Store<T>(Point<T> p, nint i) where T : struct, ILanes<T>
        {
            T.Store(p.X, x + i);
            T.Store(p.Y, y + i);
            T.Store(p.Z, z + i);
        }

        [MethodImpl(AggressiveInlining)]
        public void Prefetch<T>(nint i) where T : struct, ILanes<T>
        {
            Touch(x + i + Block.Capacity);
            Touch(y + i + Block.Capacity);
            Touch(z + i + Block.Capacity);
        }
    }

    // Gives 1 if every point is in the box.
    [method: MethodImpl(AggressiveInlining)]
    private readonly ref struct Reader<TLayout>(TLayout layout, ref readonly Box box, double* rows, nint count) : ILoop where TLayout : struct, ILayout
    {
        private readonly ref readonly Box _box = ref box;

        [MethodImpl(AggressiveInlining)]
        public int Run<T>() where T : struct, ILanes<T>
        {
            var input = layout;
            Point<T> least = _box.Least, greatest = _box.Greatest, last = input.Load<T>(count - T.Count);
            T outside = Box.Excess(last, least, greatest);
            for (nint i = count & -T.Count; i < ((count + Block.WidestStep - 1) & -Block.WidestStep); i += T.Count)
            {
                Block.Store(last, rows + i);
            }

            for (nint i = 0; i < count - T.Count; i += T.Count)
            {
                var points = input.Load<T>(i);
                input.Prefetch<T>(i);
                outside |= Box.Excess(points, least, greatest);
                Block.Store(points, rows + i);
            }

            input.Prefetch<T>(count - T.Count);
            Block.Store(last, rows + count - T.Count);
            return Lanes.All(T.Abs(outside) <= 0.0) ? 1 : 0;
        }
    }

    [method: MethodImpl(AggressiveInlining)]
    private readonly struct Writer<TLayout>(TLayout layout, double* rows, nint count) : ILoop where TLayout : struct, ILayout
    {
        [MethodImpl(AggressiveInlining)]
        public int Run<T>() where T : struct, ILanes<T>
        {
            var output = layout;
            for (nint next = 0; next < count; next += T.Count)
            {
                nint i = Math.Min(next, count - T.Count);
                var points = Block.Load<T>(rows + i);
                if (!Lanes.All(points.IsFinite()))
                {
                    return (int)next;
                }

                output.Prefetch<T>(i);
                output.Store(points, i);
            }

            return (int)count;
        }
    }
}
