using System.Text;

namespace Srm;

public unsafe partial struct Mgrs
{
    /// <summary>Holds text for a batch to parse.</summary>
    public Mgrs(string text)
    {
        byte[] bytes = Utf8(text, nameof(text));
        if (bytes.Length > sizeof(Mgrs))
        {
            throw new ArgumentException($"An MGRS reference has at most {sizeof(Mgrs) - 1} characters.", nameof(text));
        }

        for (int i = 0; i < bytes.Length; i++)
        {
            Text[i] = bytes[i];
        }
    }

    /// <summary>The reference, as in "32TMT6540347150".</summary>
    public override readonly string ToString()
    {
        var copy = this;
        int end = new ReadOnlySpan<byte>(&copy, sizeof(Mgrs)).IndexOf((byte)0);
        return Encoding.UTF8.GetString((byte*)&copy, end < 0 ? sizeof(Mgrs) : end);
    }
}
