using System.Runtime.InteropServices;

namespace Srm;

/// <summary>
/// An object inside the library. It is immutable and may be shared between threads. Disposing of it while another
/// thread uses it gives that thread its result or an exception.
/// </summary>
public abstract class Handle : SafeHandle
{
    private protected Handle(ulong id)
        : base(IntPtr.Zero, ownsHandle: true) => SetHandle(new IntPtr((long)id));

    /// <inheritdoc/>
    public override bool IsInvalid => handle == IntPtr.Zero;

    // The library checks each id itself, so a call need not count a reference, for which threads would contend.
    private protected ulong Id => IsClosed ? throw new ObjectDisposedException(GetType().Name) : RawId;

    private protected ulong RawId => (ulong)handle.ToInt64();
}
