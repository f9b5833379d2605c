using System.Text;

namespace Srm.Cli.Files;

/// <summary>
/// A window that slides over the input. UTF-16 and UTF-32 become UTF-8; other bytes stay as they are, so that
/// text in any 8-bit code page passes through untouched.
/// </summary>
internal sealed class Input
{
    public const int LongestRow = 1 << 20;

    private const int Chunk = 1 << 16;

    private readonly int descriptor;
    private readonly byte[] chunk = GC.AllocateUninitializedArray<byte>(Chunk);
    private Decoder? wideDecoder;
    private int end;

    private Input(int descriptor, string name)
    {
        (this.descriptor, Name) = (descriptor, name);
        Status = Posix.Status(descriptor) is { IsRegular: true } status ? status : null;
        IsTyped = Posix.IsTerminal(descriptor);
        Buffer = GC.AllocateUninitializedArray<byte>((2 * LongestRow) + (4 * Chunk));
    }

    /// <summary>One row, from the command line.</summary>
    public Input(string row)
    {
        Buffer = Encoding.UTF8.GetBytes(row);
        (descriptor, Name, end, IsTyped, HasEnded) = (-1, "the command line", Buffer.Length, true, true);
    }

    public string Name { get; }

    /// <summary>Null unless the input is a regular file.</summary>
    public FileStatus? Status { get; }

    public bool IsTyped { get; }

    public bool HasByteOrderMark { get; private set; }

    /// <summary>Nothing follows what is in the window.</summary>
    public bool HasEnded { get; private set; }

    public long BytesRead { get; private set; }

    public byte[] Buffer { get; }

    /// <summary>Where in the buffer the unread text begins.</summary>
    public int Start { get; set; }

    public ArraySegment<byte> Unread => new(Buffer, Start, end - Start);

    public bool IsFull => end - Start > 2 * LongestRow;

    /// <param name="path">Null or a hyphen for standard input.</param>
    public static Input Open(string? path)
    {
        try
        {
            return path is null or "-" ? new(Posix.StandardInput, "standard input") : new(Posix.Open(path, forWriting: false), path);
        }
        catch (IOException error)
        {
            throw new RefusalException($"Cannot read {path}: {error.Message}.");
        }
    }

    public bool HasMoreWithin(int milliseconds) => Status is not null || Posix.CanRead(descriptor, milliseconds);

    /// <summary>Reads more, waiting if it must. The unread text moves to the front of the buffer.</summary>
    public void Fill()
    {
        Unread.AsSpan().CopyTo(Buffer);
        (Start, end) = (0, end - Start);
        bool isFirst = BytesRead == 0;
        var bytes = isFirst ? ReadOpening() : chunk.AsSpan(0, Read(0));
        var added = Buffer.AsSpan(end);
        if (wideDecoder is null)
        {
            bytes.CopyTo(added);
            added = added[..bytes.Length];
        }
        else
        {
            Span<char> characters = stackalloc char[(Chunk / 2) + 4];
            added = added[..Encoding.UTF8.GetBytes(characters[..wideDecoder.GetChars(bytes, characters, HasEnded)], added)];
        }

        end += added.Length;
        if (added.Contains((byte)0) || (isFirst && HasManyControls(added)))
        {
            throw Binary("is a binary file, not text");
        }
    }

    private static bool HasManyControls(ReadOnlySpan<byte> text)
    {
        int controls = 0;
        foreach (byte b in text[..Math.Min(text.Length, 4096)])
        {
            controls += b is < (byte)'\t' or (> (byte)'\r' and < (byte)' ') ? 1 : 0;
        }

        return controls > 16 + (Math.Min(text.Length, 4096) / 20);
    }

    // Without a byte-order mark, UTF-16 shows in the zero halves of its ASCII characters.
    private static bool IsMostlyZero(ReadOnlySpan<byte> bytes, int first)
    {
        int zeros = 0, pairs = Math.Min(bytes.Length, 512) / 2;
        for (int i = 0; i < pairs; i++)
        {
            zeros += bytes[(2 * i) + first] == 0 && bytes[(2 * i) + 1 - first] != 0 ? 1 : 0;
        }

        return 2 * zeros > pairs;
    }

    private ReadOnlySpan<byte> ReadOpening()
    {
        int length = 0;
        while (length < 4 && !HasEnded && !chunk.AsSpan(0, length).Contains((byte)'\n'))
        {
            length += Read(length);
        }

        ReadOnlySpan<byte> bytes = chunk.AsSpan(0, length);
        (Encoding? wide, int markLength) = bytes switch
        {
            [0xef, 0xbb, 0xbf, ..] => (null, 3),
            [0xff, 0xfe, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xfe, 0xff, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: true), 4),
            [0xff, 0xfe, ..] => (Encoding.Unicode, 2),
            [0xfe, 0xff, ..] => (Encoding.BigEndianUnicode, 2),
            [(byte)'P', (byte)'K', 3, 4, ..] or [0xd0, 0xcf, 0x11, 0xe0, ..] => throw Binary("is a binary workbook or archive; save the sheet as CSV"),
            [0x1f, 0x8b, ..] => throw Binary("is a binary file made by gzip; pipe it through zcat"),
            _ => (IsMostlyZero(bytes, 1) ? Encoding.Unicode : IsMostlyZero(bytes, 0) ? Encoding.BigEndianUnicode : null, 0),
        };
        (wideDecoder, HasByteOrderMark) = (wide?.GetDecoder(), markLength > 0);
        return bytes[markLength..];
    }

    private int Read(int offset)
    {
        try
        {
            int count = Posix.Read(descriptor, chunk.AsSpan(offset));
            (BytesRead, HasEnded) = (BytesRead + count, count == 0);
            return count;
        }
        catch (IOException error)
        {
            throw new RefusalException($"Cannot read {Name}: {error.Message}.");
        }
    }

    private RefusalException Binary(string what) => new($"The input ({Name}) {what}.");
}
