using System.Runtime.InteropServices;

namespace Srm.Engine.Celestial;

/// <summary>The terms of a long series, which are the rows of a table.</summary>
internal interface ITerms
{
    /// <summary>The rows of the whole table.</summary>
    static abstract int Count { get; }

    /// <summary>The terms from <paramref name="row"/> on, one a lane, and their derivatives.</summary>
    T At<T>(int row, out T derivative) where T : struct, ILanes<T>;
}

/// <summary>Sums a run of terms on the lanes. There are eight partial sums at every width, so the bits are the same.</summary>
internal static unsafe class Series
{
    private const int Partials = 8;

    private static ReadOnlySpan<double> LaneNumbers => [0, 1, 2, 3, 4, 5, 6, 7];

    /// <summary>The rows that hold <paramref name="key"/>, in a column where they lie together.</summary>
    public static Range RowsOf<TKey>(ReadOnlySpan<TKey> column, TKey key, Range within) where TKey : IEquatable<TKey>
    {
        var part = column[within];
        int start = within.Start.Value, first = part.IndexOf(key);
        return first < 0 ? default : (start + first)..(start + part.LastIndexOf(key) + 1);
    }

    /// <summary>Tables lie in read-only data, which never moves.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Load<T>(ReadOnlySpan<double> column, int row) where T : struct, ILanes<T> =>
        T.Load((double*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(column)) + row);

    /// <summary>The sum, with its derivative by the argument of the terms.</summary>
    public static Varying Sum<TTerms>(in TTerms terms, Range rows) where TTerms : struct, ITerms
    {
        Varying sum = default;
        Block.AtWidest(new Loop<TTerms>(in terms, rows, ref sum));
        return sum;
    }

    /// <summary>The same at a chosen width.</summary>
    [MethodImpl(NoInlining)]
    public static Varying Sum<TTerms, T>(TTerms terms, Range rows) where TTerms : struct, ITerms where T : struct, ILanes<T>
    {
        double* values = stackalloc double[2 * Partials];
        double* derivatives = values + Partials;
        int end = rows.End.Value;
        for (int lane = 0; lane < Partials; lane += T.Count)
        {
            T value = 0.0, derivative = 0.0;
            for (int group = rows.Start.Value; group < end; group += Partials)
            {
                // The table's last group is read early, so as not to pass its end.
                int first = Math.Min(group, TTerms.Count - Partials);
                T row = Load<T>(LaneNumbers, lane) + first, wanted = (row >= group) & (row < end);
                value += terms.At(first + lane, out T slope) & wanted;
                derivative += slope & wanted;
            }

            T.Store(value, values + lane);
            T.Store(derivative, derivatives + lane);
        }

        return new(Total(values), Total(derivatives));
    }

    private static double Total(double* p) => p[0] + p[1] + (p[2] + p[3]) + (p[4] + p[5] + (p[6] + p[7]));

    private readonly ref struct Loop<TTerms>(ref readonly TTerms terms, Range rows, ref Varying sum) : ILoop where TTerms : struct, ITerms
    {
        private readonly ref readonly TTerms _terms = ref terms;
        private readonly ref Varying _sum = ref sum;

        public int Run<T>() where T : struct, ILanes<T>
        {
            _sum = Sum<TTerms, T>(_terms, rows);
            return 0;
        }
    }
}
