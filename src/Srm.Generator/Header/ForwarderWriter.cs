namespace Srm.Generator.Header;

/// <summary>Lists the exports for the front library, which makes a forwarder of each line.</summary>
internal static class ForwarderWriter
{
    public static string Write(string root) => string.Concat(
        from section in new Surface(root).Sections
        from export in section.Exports
        select $"EXPORT({export.Name}, ({string.Join(", ", export.Parameters)}), ({string.Join(", ", export.Arguments)}))\n");
}
