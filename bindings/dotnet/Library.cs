namespace Srm;

/// <summary>The native library that is in use.</summary>
public static unsafe class Library
{
    /// <summary>Its version, as in "1.2.0".</summary>
    public static string Version => new NativeText(srm_version());

    /// <summary>The engine that it chose for this CPU: "baseline", "v3" (AVX2), "v4" (AVX-512) or "arm64".</summary>
    public static string EngineName
    {
        get
        {
            byte* name;
            Check(srm_engine_name(&name));
            return new NativeText(name);
        }
    }
}
