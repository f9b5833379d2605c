namespace Srm.Engine.Numerics;

/// <summary>Two vectors in flight: a formula is one long chain of results, and the second fills the first's waits.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Twin<T>(T low, T high) : ILanes<Twin<T>> where T : struct, ILanes<T>
{
    private readonly T _low = low, _high = high;

    public static int Count => 2 * T.Count;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Twin<T>(double value) => new(value, value);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator +(Twin<T> a, Twin<T> b) => new(a._low + b._low, a._high + b._high);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator -(Twin<T> a, Twin<T> b) => new(a._low - b._low, a._high - b._high);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator *(Twin<T> a, Twin<T> b) => new(a._low * b._low, a._high * b._high);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator /(Twin<T> a, Twin<T> b) => new(a._low / b._low, a._high / b._high);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator &(Twin<T> a, Twin<T> b) => new(a._low & b._low, a._high & b._high);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator |(Twin<T> a, Twin<T> b) => new(a._low | b._low, a._high | b._high);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator ^(Twin<T> a, Twin<T> b) => new(a._low ^ b._low, a._high ^ b._high);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator <<(Twin<T> a, int count) => new(a._low << count, a._high << count);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> operator >>>(Twin<T> a, int count) => new(a._low >>> count, a._high >>> count);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Less(Twin<T> a, Twin<T> b) => new(T.Less(a._low, b._low), T.Less(a._high, b._high));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> LessOrEqual(Twin<T> a, Twin<T> b) => new(T.LessOrEqual(a._low, b._low), T.LessOrEqual(a._high, b._high));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Fma(Twin<T> a, Twin<T> b, Twin<T> c) =>
        new(T.Fma(a._low, b._low, c._low), T.Fma(a._high, b._high, c._high));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Fnma(Twin<T> a, Twin<T> b, Twin<T> c) =>
        new(T.Fnma(a._low, b._low, c._low), T.Fnma(a._high, b._high, c._high));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Sqrt(Twin<T> a) => new(T.Sqrt(a._low), T.Sqrt(a._high));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Abs(Twin<T> a) => new(T.Abs(a._low), T.Abs(a._high));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Max(Twin<T> a, Twin<T> b) => new(T.Max(a._low, b._low), T.Max(a._high, b._high));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Min(Twin<T> a, Twin<T> b) => new(T.Min(a._low, b._low), T.Min(a._high, b._high));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Select(Twin<T> mask, Twin<T> whereSet, Twin<T> elsewhere) =>
        new(T.Select(mask._low, whereSet._low, elsewhere._low), T.Select(mask._high, whereSet._high, elsewhere._high));

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> SelectBySign(Twin<T> sign, Twin<T> whereSet, Twin<T> elsewhere) =>
        new(T.SelectBySign(sign._low, whereSet._low, elsewhere._low), T.SelectBySign(sign._high, whereSet._high, elsewhere._high));

    [MethodImpl(AggressiveInlining)]
    public static uint Bits(Twin<T> mask) => T.Bits(mask._low) | (T.Bits(mask._high) << T.Count);

    [MethodImpl(AggressiveInlining)]
    public static Twin<T> Load(double* source) => new(T.Load(source), T.Load(source + T.Count));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Twin<T> value, double* target)
    {
        T.Store(value._low, target);
        T.Store(value._high, target + T.Count);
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
        T.StoreRecords(new(points.X._low, points.Y._low, points.Z._low), target);
        T.StoreRecords(new(points.X._high, points.Y._high, points.Z._high), target + (3 * T.Count));
    }
}
