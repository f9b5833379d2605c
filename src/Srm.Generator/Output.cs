namespace Srm.Generator;

/// <summary>Writes generated files.</summary>
internal static class Output
{
    /// <summary>Leaves an unchanged file alone, so that nothing that depends on it is rebuilt.</summary>
    public static void Write(string path, string text)
    {
        if (!File.Exists(path) || File.ReadAllText(path) != text)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            File.WriteAllText(path, text);
        }
    }
}
