namespace Srm.Native;

/// <summary>The exports that only the front library and the tests call. They are not in <c>srm.h</c>.</summary>
internal static unsafe class Startup
{
    private static delegate* unmanaged[SuppressGCTransition]<byte*> s_threadMessage;

    /// <summary>Starts the runtime. It must be empty: a stack cookie would be read before the runtime has set it.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_engine_wake")]
    public static void Wake()
    {
    }

    /// <summary>Takes the function that gives the calling thread's buffer for messages.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_engine_attach")]
    public static void Attach(delegate* unmanaged[SuppressGCTransition]<byte*> threadMessage)
    {
        System.Runtime.GCSettings.LatencyMode = System.Runtime.GCLatencyMode.Batch;
        s_threadMessage = threadMessage;
        Failure.BufferSource = static () => new(s_threadMessage(), Failure.Capacity);

        // The first use of each sign and symbol allocates, and that must not fall to a refused point.
        Failure.Sentence unused = $"{-0.5}{1e300}{double.NaN}{double.PositiveInfinity}{double.NegativeInfinity}{-1}";

        // Nor must making MGRS's projections fall to a conversion.
        _ = Engine.Operations.Mgrs.Instance;
    }

    /// <summary>The bytes that this thread has taken from the managed heap.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_engine_allocated")]
    public static long Allocated() => GC.GetAllocatedBytesForCurrentThread();
}
