using System.Runtime.InteropServices;

namespace Srm.Engine.Operations;

/// <summary>An array outside the managed heap, which a fine grid would overfill. Keep it alive while reading it.</summary>
internal sealed unsafe class NativeFloats
{
    public readonly float* First;

    private readonly long _bytes;

    public NativeFloats(long bytes)
    {
        _bytes = bytes;
        First = (float*)NativeMemory.Alloc((nuint)bytes);
        GC.AddMemoryPressure(bytes);
    }

    // Transforms outlive a geoid's handle, and another thread may be converting: only the collector knows the last use.
    ~NativeFloats()
    {
        if (First != null)
        {
            NativeMemory.Free(First);
            GC.RemoveMemoryPressure(_bytes);
        }
    }
}
