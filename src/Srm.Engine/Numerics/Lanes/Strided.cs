using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Srm.Engine.Numerics;

/// <summary>Moves four neighbouring doubles of each of several records to and from lanes. Strides count doubles.</summary>
internal static unsafe class Strided
{
    [MethodImpl(AggressiveInlining)]
    public static Quaternion<T> Load<T>(double* first, nint stride) where T : struct, ILanes<T>
    {
        if (typeof(T) == typeof(Lane8) && Avx512F.IsSupported)
        {
            return Transpose<T>(Pair(first, stride), Pair(first + stride, stride), Pair(first + (2 * stride), stride), Pair(first + (3 * stride), stride));
        }

        if (typeof(T) == typeof(Lane4) && Avx.IsSupported)
        {
            return Transpose<T>(Vector256.Load(first), Vector256.Load(first + stride), Vector256.Load(first + (2 * stride)), Vector256.Load(first + (3 * stride)));
        }

        return new(Gather<T>(first, stride), Gather<T>(first + 1, stride), Gather<T>(first + 2, stride), Gather<T>(first + 3, stride));
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store<T>(Quaternion<T> q, double* first, nint stride) where T : struct, ILanes<T>
    {
        if (typeof(T) == typeof(Lane8) && Avx512F.IsSupported)
        {
            var rows = Transpose<T>(Wide(q.X), Wide(q.Y), Wide(q.Z), Wide(q.W));
            StorePair(Wide(rows.X), first, stride);
            StorePair(Wide(rows.Y), first + stride, stride);
            StorePair(Wide(rows.Z), first + (2 * stride), stride);
            StorePair(Wide(rows.W), first + (3 * stride), stride);
        }
        else if (typeof(T) == typeof(Lane4) && Avx.IsSupported)
        {
            var rows = Transpose<T>(Narrow(q.X), Narrow(q.Y), Narrow(q.Z), Narrow(q.W));
            T.Store(rows.X, first);
            T.Store(rows.Y, first + stride);
            T.Store(rows.Z, first + (2 * stride));
            T.Store(rows.W, first + (3 * stride));
        }
        else
        {
            Scatter(q.X, first, stride);
            Scatter(q.Y, first + 1, stride);
            Scatter(q.Z, first + 2, stride);
            Scatter(q.W, first + 3, stride);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector512<double> Wide<T>(T lanes) where T : struct => Unsafe.BitCast<T, Vector512<double>>(lanes);

    [MethodImpl(AggressiveInlining)]
    private static Vector256<double> Narrow<T>(T lanes) where T : struct => Unsafe.BitCast<T, Vector256<double>>(lanes);

    // A record and the fourth after it.
    [MethodImpl(AggressiveInlining)]
    private static Vector512<double> Pair(double* record, nint stride) =>
        Vector256.Load(record).ToVector512Unsafe().WithUpper(Vector256.Load(record + (4 * stride)));

    [MethodImpl(AggressiveInlining)]
    private static void StorePair(Vector512<double> pair, double* record, nint stride)
    {
        pair.GetLower().Store(record);
        pair.GetUpper().Store(record + (4 * stride));
    }

    // Transposes the lower halves, and the upper halves.
    [MethodImpl(AggressiveInlining)]
    private static Quaternion<T> Transpose<T>(Vector512<double> a, Vector512<double> b, Vector512<double> c, Vector512<double> d) where T : struct, ILanes<T>
    {
        Vector512<double> evenAb = Avx512F.UnpackLow(a, b), oddAb = Avx512F.UnpackHigh(a, b), evenCd = Avx512F.UnpackLow(c, d), oddCd = Avx512F.UnpackHigh(c, d);
        Vector512<long> low = Vector512.Create(0, 1, 8, 9, 4, 5, 12, 13), high = Vector512.Create(2, 3, 10, 11, 6, 7, 14, 15);
        return new(
            Unsafe.BitCast<Vector512<double>, T>(Avx512F.PermuteVar8x64x2(evenAb, low, evenCd)),
            Unsafe.BitCast<Vector512<double>, T>(Avx512F.PermuteVar8x64x2(oddAb, low, oddCd)),
            Unsafe.BitCast<Vector512<double>, T>(Avx512F.PermuteVar8x64x2(evenAb, high, evenCd)),
            Unsafe.BitCast<Vector512<double>, T>(Avx512F.PermuteVar8x64x2(oddAb, high, oddCd)));
    }

    [MethodImpl(AggressiveInlining)]
    private static Quaternion<T> Transpose<T>(Vector256<double> a, Vector256<double> b, Vector256<double> c, Vector256<double> d) where T : struct, ILanes<T>
    {
        Vector256<double> evenAb = Avx.UnpackLow(a, b), oddAb = Avx.UnpackHigh(a, b), evenCd = Avx.UnpackLow(c, d), oddCd = Avx.UnpackHigh(c, d);
        return new(
            Unsafe.BitCast<Vector256<double>, T>(Avx.Permute2x128(evenAb, evenCd, 0x20)),
            Unsafe.BitCast<Vector256<double>, T>(Avx.Permute2x128(oddAb, oddCd, 0x20)),
            Unsafe.BitCast<Vector256<double>, T>(Avx.Permute2x128(evenAb, evenCd, 0x31)),
            Unsafe.BitCast<Vector256<double>, T>(Avx.Permute2x128(oddAb, oddCd, 0x31)));
    }

    [MethodImpl(AggressiveInlining)]
    private static T Gather<T>(double* first, nint stride) where T : struct, ILanes<T>
    {
        if (typeof(T) == typeof(Lane1))
        {
            return *first;
        }

        T lanes = default;
        for (int i = 0; i < T.Count; i++)
        {
            Unsafe.Add(ref Unsafe.As<T, double>(ref lanes), i) = first[i * stride];
        }

        return lanes;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Scatter<T>(T lanes, double* first, nint stride) where T : struct, ILanes<T>
    {
        if (typeof(T) == typeof(Lane1))
        {
            T.Store(lanes, first);
            return;
        }

        for (int i = 0; i < T.Count; i++)
        {
            first[i * stride] = Unsafe.Add(ref Unsafe.As<T, double>(ref lanes), i);
        }
    }
}
