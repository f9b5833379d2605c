using System.Runtime.InteropServices;

namespace Srm;

/// <summary>Owns an object inside the library, and releases it once: when it is disposed of, or else when it is collected.</summary>
internal sealed class Handle : SafeHandle
{
    private readonly Func<ulong, Status> _release;
    private readonly string _owner;

    public Handle(ulong id, string owner, Func<ulong, Status> release)
        : base(IntPtr.Zero, ownsHandle: true)
    {
        (_owner, _release) = (owner, release);
        SetHandle(new IntPtr((long)id));
    }

    public override bool IsInvalid => handle == IntPtr.Zero;

    // The library checks each id itself, so a call need not count a reference, for which threads would contend.
    public ulong Id => IsClosed ? throw new ObjectDisposedException(_owner) : (ulong)handle.ToInt64();

    protected override bool ReleaseHandle() => _release((ulong)handle.ToInt64()) == Status.Success;
}
