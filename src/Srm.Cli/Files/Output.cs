using System.Buffers;
using System.Text;

namespace Srm.Cli.Files;

/// <summary>Gathers small writes into large ones.</summary>
internal sealed class Output(Action<ReadOnlySpan<byte>> write) : IBufferWriter<byte>
{
    private byte[] _buffer = GC.AllocateUninitializedArray<byte>(1 << 16);
    private int _length;

    public void Advance(int count) => _length += count;

    public Span<byte> GetSpan(int sizeHint = 0)
    {
        Reserve(sizeHint);
        return _buffer.AsSpan(_length);
    }

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        Reserve(sizeHint);
        return _buffer.AsMemory(_length);
    }

    public void Write(byte value)
    {
        Reserve(1);
        _buffer[_length++] = value;
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(GetSpan(bytes.Length));
        _length += bytes.Length;
    }

    public void Write(string text) => Advance(Encoding.UTF8.GetBytes(text, GetSpan(3 * text.Length)));

    public void Flush()
    {
        write(_buffer.AsSpan(0, _length));
        _length = 0;
    }

    private void Reserve(int count)
    {
        if (_buffer.Length - _length > count)
        {
            return;
        }

        Flush();
        if (_buffer.Length <= count)
        {
            _buffer = new byte[2 * count];
        }
    }
}
