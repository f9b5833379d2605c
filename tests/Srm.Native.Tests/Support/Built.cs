using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Srm.Tests.Support;

/// <summary>Finds the checkout, and what CMake built from it.</summary>
internal static class Built
{
    public static readonly string Root =
        typeof(Built).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "ProjectRoot").Value!;

    public static readonly string Folder = Environment.GetEnvironmentVariable("SRM_BUILD") ?? Path.Combine(Root, "build");

    public static readonly string Library =
        Path.Combine(Folder, OperatingSystem.IsWindows() ? "bin/srm.dll" : OperatingSystem.IsMacOS() ? "lib/libsrm.dylib" : "lib/libsrm.so");

    [ModuleInitializer]
    public static void UseTheBuiltLibrary() => NativeLibrary.SetDllImportResolver(typeof(NativeMethods).Assembly, (_, _, _) => NativeLibrary.Load(Library));
}
