using System.Runtime.Intrinsics;

namespace Srm.Native;

/// <summary>
/// The first call loads the engine that suits the CPU from beside the library. The environment variable SRM_CPU, set
/// to baseline, v3 or v4, caps that choice.
/// </summary>
[Section(10, "The engine")]
internal static unsafe class LibraryExports
{
    /// <summary>Names the engine in use: "baseline", "v3" (AVX2), "v4" (AVX-512) or "arm64".</summary>
    /// <param name="name">Receives a string that lasts as long as the process.</param>
    [UnmanagedCallersOnly(EntryPoint = "srm_engine_name")]
    public static Status EngineName([Const] byte** name)
    {
        if (name is null)
        {
            return Guard.Null(nameof(name));
        }

        *name = new Text(
            RuntimeInformation.ProcessArchitecture == Architecture.Arm64 ? "arm64"u8
            : Vector512.IsHardwareAccelerated ? "v4"u8
            : Vector256.IsHardwareAccelerated ? "v3"u8
            : "baseline"u8).Pointer;
        return Status.Success;
    }
}
