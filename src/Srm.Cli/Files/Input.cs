using System.Text;

namespace Srm.Cli.Files;

/// <summary>
/// A window that slides over a source. UTF-16 and UTF-32 become UTF-8; other bytes stay as they are, so that
/// text in any 8-bit code page passes through untouched.
/// </summary>
internal sealed class Input(ISource source)
{
    private const int ChunkSize = 1 << 16;

    private readonly byte[] _chunk = GC.AllocateUninitializedArray<byte>(ChunkSize);
    private byte[] _buffer = [];
    private Decoder? _wideDecoder;
    private int _start, _end;
    private bool _hasBegun;

    public ISource Source => source;

    public bool HasByteOrderMark { get; private set; }

    /// <summary>Nothing follows what is in the window.</summary>
    public bool HasEnded { get; private set; }

    public ArraySegment<byte> Unread => new(_buffer, _start, _end - _start);

    public void Skip(int count) => _start += count;

    /// <summary>Reads more, waiting if it must. The unread text moves, so rows that point into it are spoilt.</summary>
    /// <exception cref="RefusalException">The source fails, or is not a table.</exception>
    public void Fill()
    {
        var bytes = _hasBegun ? _chunk.AsSpan(0, Read(0)) : ReadOpening();
        var text = _wideDecoder is null ? bytes : ToUtf8(bytes, _wideDecoder);
        string? fault = _hasBegun ? null : Opening.FindOtherFormat(text);
        if (fault is not null || text.Contains((byte)0))
        {
            throw new RefusalException($"Cannot read {source.Name}: {fault ?? Opening.IsBinary}");
        }

        Append(text);
        _hasBegun = true;
    }

    private ReadOnlySpan<byte> ReadOpening()
    {
        // A typed row may be shorter than a mark, and must not wait for the next.
        int length = 0;
        while (length < Opening.LongestMark && !HasEnded && !_chunk.AsSpan(0, length).Contains((byte)'\n'))
        {
            length += Read(length);
        }

        var (wide, markLength) = Opening.FindEncoding(_chunk.AsSpan(0, length));
        (_wideDecoder, HasByteOrderMark) = (wide?.GetDecoder(), markLength > 0);
        return _chunk.AsSpan(markLength..length);
    }

    private int Read(int offset)
    {
        int count = source.Read(_chunk.AsSpan(offset));
        HasEnded = count == 0;
        return count;
    }

    private byte[] ToUtf8(ReadOnlySpan<byte> bytes, Decoder decoder)
    {
        // The decoder may hold the start of a character from the last chunk.
        char[] characters = new char[(bytes.Length / 2) + 4];
        return Encoding.UTF8.GetBytes(characters, 0, decoder.GetChars(bytes, characters, flush: HasEnded));
    }

    private void Append(ReadOnlySpan<byte> text)
    {
        var unread = Unread.AsSpan();
        int length = unread.Length + text.Length;
        if (length > _buffer.Length)
        {
            _buffer = GC.AllocateUninitializedArray<byte>(2 * length);
        }

        unread.CopyTo(_buffer);
        text.CopyTo(_buffer.AsSpan(unread.Length));
        (_start, _end) = (0, length);
    }
}
