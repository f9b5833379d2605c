using System.Runtime.InteropServices;

namespace Srm.Cli.Files;

/// <summary>Linux's struct statx, which is laid out alike on every processor.</summary>
[StructLayout(LayoutKind.Explicit, Size = 256)]
internal readonly struct FileStatus
{
    [FieldOffset(28)] private readonly ushort _mode;
    [FieldOffset(32)] private readonly ulong _inode;
    [FieldOffset(40)] private readonly long _size;
    [FieldOffset(136)] private readonly ulong _device;

    public bool IsRegular => (_mode & 0xf000) == 0x8000;

    public UnixFileMode Permissions => (UnixFileMode)(_mode & 0x1ff);

    public long Size => _size;

    public bool IsSameFile(FileStatus other) => _inode == other._inode && _device == other._device;
}
