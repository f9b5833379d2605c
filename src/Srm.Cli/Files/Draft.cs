using System.Runtime.InteropServices;

namespace Srm.Cli.Files;

/// <summary>A file under a hidden name, which either takes the place of another or is deleted, even by a signal.</summary>
internal sealed class Draft : IDisposable
{
    private readonly string _finalPath;
    private readonly UnixFileMode? _permissions;
    private readonly PosixSignalRegistration[] _signals;
    private readonly FileStream _file;

    /// <param name="permissions">Those of the old file, or null if there is none.</param>
    public Draft(string path, UnixFileMode? permissions)
    {
        var named = new FileInfo(path);
        _finalPath = (named.LinkTarget is null ? named : named.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
        _permissions = permissions;

        string draftPath = Path.Join(Path.GetDirectoryName(_finalPath), $".srm-{Path.GetRandomFileName()}");
        _signals = Array.ConvertAll(
            [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP], signal => PosixSignalRegistration.Create(signal, _ => File.Delete(draftPath)));
        _file = new(draftPath, new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0, UnixCreateMode = permissions });
    }

    public int Descriptor => (int)_file.SafeFileHandle.DangerousGetHandle();

    public void Commit()
    {
        // The umask may have taken some permissions away. A file system that has none refuses to set them.
        if (_permissions is { } permissions && File.GetUnixFileMode(_file.SafeFileHandle) != permissions)
        {
            File.SetUnixFileMode(_file.SafeFileHandle, permissions);
        }

        // The old contents must not be lost to a power cut before the new ones are on the disk.
        _file.Flush(flushToDisk: _permissions is not null);
        File.Move(_file.Name, _finalPath, overwrite: true);
    }

    public void Dispose()
    {
        _file.Dispose();
        File.Delete(_file.Name);
        Array.ForEach(_signals, signal => signal.Dispose());
    }
}
