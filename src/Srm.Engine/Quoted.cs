namespace Srm.Engine;

/// <summary>What a user wrote, as every message shows it: in quotes, cut short, and with ? for a control character.</summary>
internal readonly ref struct Quoted(ReadOnlySpan<byte> text)
{
    public const int Longest = 60;

    /// <summary>For a <see cref="Failure.Sentence"/>, which may not allocate.</summary>
    public readonly ReadOnlySpan<byte> Text = text;

    /// <summary>For the message of an exception.</summary>
    public static string Of(string text) =>
        $"'{string.Concat(text.Take(Longest).Select(c => char.IsControl(c) ? '?' : c))}{(text.Length > Longest ? "..." : "")}'";
}
