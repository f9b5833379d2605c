namespace Srm.Tests.Support;

/// <summary>A temporary folder outside the checkout, where none of the project's options apply.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("srm-").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public void CopyFiles(string from)
    {
        foreach (string file in Directory.GetFiles(from))
        {
            File.Copy(file, this[Path.GetFileName(file)], overwrite: true);
        }
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
