using System.Runtime.Intrinsics.X86;

namespace Srm.Engine.Transforms;

/// <summary>Points that lie in memory so that whole vectors of them can be moved at once.</summary>
internal unsafe interface ILayout
{
    Point<T> Load<T>(nint i) where T : struct, ILanes<T>;

    void Store<T>(Point<T> p, nint i) where T : struct, ILanes<T>;

    /// <summary>Asks for the memory of a vector in the next block, which then arrives while this one is worked on.</summary>
    void Prefetch<T>(nint i) where T : struct, ILanes<T>;

    [MethodImpl(AggressiveInlining)]
    protected static void Touch(double* address)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(address);
        }
    }
}

/// <summary>An array of records of three doubles.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Records(in Columns columns) : ILayout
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
        ILayout.Touch(ahead);
        ILayout.Touch(ahead + T.Count);
        ILayout.Touch(ahead + (2 * T.Count));
    }
}

/// <summary>An array for each component.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Arrays(double* x, double* y, double* z) : ILayout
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
        ILayout.Touch(x + i + Block.Capacity);
        ILayout.Touch(y + i + Block.Capacity);
        ILayout.Touch(z + i + Block.Capacity);
    }
}
