namespace Srm.Native;

/// <summary>
/// Refuses new handles well before the heap is full. In a full heap the runtime may abort, and a type that
/// fails to initialize stays broken. <see cref="Handles"/> calls it under its lock.
/// </summary>
internal static class HeapBudget
{
    // Of the heap's limit: the most that handles may hold, and how far garbage may take it before it is worth a full
    // collection to learn what is alive.
    private const double Budget = 0.85, CollectAbove = 0.89;

    // Measuring is slow, and this many handles cannot hold more than a few megabytes.
    private const int HandlesBetweenChecks = 128;

    private static int s_unchecked;
    private static long s_limit;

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
            s_limit = s_limit == 0 ? GC.GetGCMemoryInfo().TotalAvailableMemoryBytes : s_limit;
            if (GC.GetTotalMemory(false) > CollectAbove * s_limit)
            {
                GC.Collect();
                s_fullAt = GC.GetTotalMemory(false) > Budget * s_limit ? alive : int.MaxValue;
            }
        }

        if (alive >= s_fullAt)
        {
            throw new SrmException(Status.MemoryAllocationError, $"The {alive} handles in use fill the {(long)(Budget * s_limit) >> 20} MB that libsrm keeps for them; are they being released?");
        }
    }
}
