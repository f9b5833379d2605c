namespace Srm.Engine.Numerics;

/// <summary>Two vectors in flight: a formula is one long chain of results, and the second fills the first's waits.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Twin<T>(T low, T high) : ILanes<Twin<T>> where T : struct, ILanes<T>
{
    public readonly T Low = low, High = high;

    public static int Count => 2 * T.Count;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Twin<T>(double value) => new(value, value);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator +(Twin<T> a, Twin<T> b) => new(a.Low + b.Low, a.High + b.High);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator -(Twin<T> a, Twin<T> b) => new(a.Low - b.Low, a.High - b.High);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator *(Twin<T> a, Twin<T> b) => new(a.Low * b.Low, a.High * b.High);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator /(Twin<T> a, Twin<T> b) => new(a.Low / b.Low, a.High / b.High);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator &(Twin<T> a, Twin<T> b) => new(a.Low & b.Low, a.High & b.High);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator |(Twin<T> a, Twin<T> b) => new(a.Low | b.Low, a.High | b.High);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator ^(Twin<T> a, Twin<T> b) => new(a.Low ^ b.Low, a.High ^ b.High);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator <<(Twin<T> a, int count) => new(a.Low << count, a.High << count);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator >>>(Twin<T> a, int count) => new(a.Low >>> count, a.High >>> count);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Less(Twin<T> a, Twin<T> b) => new(T.Less(a.Low, b.Low), T.Less(a.High, b.High));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> LessOrEqual(Twin<T> a, Twin<T> b) => new(T.LessOrEqual(a.Low, b.Low), T.LessOrEqual(a.High, b.High));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Fma(Twin<T> a, Twin<T> b, Twin<T> c) =>
        new(T.Fma(a.Low, b.Low, c.Low), T.Fma(a.High, b.High, c.High));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Fnma(Twin<T> a, Twin<T> b, Twin<T> c) =>
        new(T.Fnma(a.Low, b.Low, c.Low), T.Fnma(a.High, b.High, c.High));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Sqrt(Twin<T> a) => new(T.Sqrt(a.Low), T.Sqrt(a.High));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Abs(Twin<T> a) => new(T.Abs(a.Low), T.Abs(a.High));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Max(Twin<T> a, Twin<T> b) => new(T.Max(a.Low, b.Low), T.Max(a.High, b.High));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Min(Twin<T> a, Twin<T> b) => new(T.Min(a.Low, b.Low), T.Min(a.High, b.High));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Select(Twin<T> mask, Twin<T> whereSet, Twin<T> elsewhere) =>
        new(T.Select(mask.Low, whereSet.Low, elsewhere.Low), T.Select(mask.High, whereSet.High, elsewhere.High));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> SelectBySign(Twin<T> sign, Twin<T> whereSet, Twin<T> elsewhere) =>
        new(T.SelectBySign(sign.Low, whereSet.Low, elsewhere.Low), T.SelectBySign(sign.High, whereSet.High, elsewhere.High));

    [MethodImpl(AggressiveInlining)]
    public static uint Bits(Twin<T> mask) => T.Bits(mask.Low) | (T.Bits(mask.High) << T.Count);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Load(double* source) => new(T.Load(source), T.Load(source + T.Count));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Twin<T> value, double* target)
    {
        T.Store(value.Low, target);
        T.Store(value.High, target + T.Count);
    }

    [MethodImpl(AggressiveInlining)]
    public static Point<Twin<T>> LoadRecords(double* source)
    {
        Point<T> a = T.LoadRecords(source), b = T.LoadRecords(source + (3 * T.Count));
        return new(new(a.X, b.X), new(a.Y, b.Y), new(a.Z, b.Z));
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreRecords(Point<Twin<T>> points, double* target)
    {
        T.StoreRecords(new(points.X.Low, points.Y.Low, points.Z.Low), target);
        T.StoreRecords(new(points.X.High, points.Y.High, points.Z.High), target + (3 * T.Count));
    }
}
