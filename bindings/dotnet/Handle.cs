using System.Runtime.InteropServices;

namespace Srm;

/// <summary>Owns an object inside the library, and releases it once: when it is disposed of, or else when it is collected.</summary>
internal sealed class Handle : SafeHandle
{
    private readonly Func<ulong, Status> _release;
    private readonly string _owner;
    private readonly long _bytes;

    /// <summary>The collector is told of the bytes, if there are many: it sees only this small object.</summary>
    public Handle(ulong id, string owner, Func<ulong, Status> release, long bytes = 0)
        : base(IntPtr.Zero, ownsHandle: true)
    {
        (_owner, _release, _bytes) = (owner, release, bytes);
        SetHandle(new IntPtr((long)id));
        if (bytes > 0)
        {
            GC.AddMemoryPressure(bytes);
        }
    }

    public override bool IsInvalid => handle == IntPtr.Zero;

    // The library checks each id itself, so a call need not count a reference, for which threads would contend.
    public ulong Id => IsClosed ? throw new ObjectDisposedException(_owner) : (ulong)handle.ToInt64();

    protected override bool ReleaseHandle()
    {
        if (_bytes > 0)
        {
            GC.RemoveMemoryPressure(_bytes);
        }

        return _release((ulong)handle.ToInt64()) == Status.Success;
    }
}
