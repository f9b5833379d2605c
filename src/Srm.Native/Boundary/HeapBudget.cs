namespace Srm.Native;

/// <summary>
/// Refuses new handles well before the heap's 224 MB are full. In a full heap the runtime may abort, and a type that
/// fails to initialize stays broken. <see cref="Handles"/> calls it under its lock.
/// </summary>
internal static class HeapBudget
{
    private const int Megabytes = 190;

    // Garbage may take the heap this far before it is worth a full collection to learn what is alive.
    private const long CollectAbove = (Megabytes + 10L) << 20;

    // Measuring is slow, and this many handles cannot hold more than a few megabytes.
    private const int HandlesBetweenChecks = 128;

    private static int s_unchecked;

    // How many handles were alive when the budget was found to be spent. Spares each refusal a collection.
    private static int s_fullAt = int.MaxValue;

    /// <summary>Throws unless there is room for one more beside the <paramref name="alive"/> handles.</summary>
    public static void Require(int alive)
    {
        if (alive < s_fullAt - HandlesBetweenChecks)
        {
            s_fullAt = int.MaxValue;
        }

        if (alive < s_fullAt && ++s_unchecked == HandlesBetweenChecks)
        {
            s_unchecked = 0;
            if (GC.GetTotalMemory(false) > CollectAbove)
            {
                GC.Collect();
                s_fullAt = GC.GetTotalMemory(false) > (long)Megabytes << 20 ? alive : int.MaxValue;
            }
        }

        if (alive >= s_fullAt)
        {
            throw new SrmException(Status.MemoryAllocationError, $"The {alive} handles in use fill the {Megabytes} MB that libsrm keeps for them; are they being released?");
        }
    }
}
