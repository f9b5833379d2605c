namespace Srm.Engine.Data;

/// <summary>A row of one of the tables under <c>data/</c>, which <c>Srm.Generator</c> compiles in.</summary>
internal interface IRow<TRow> where TRow : struct, IRow<TRow>
{
    static abstract int Count { get; }

    static abstract TRow At(int index);
}

/// <summary>A row with a code and a label.</summary>
internal interface IEntry<TRow> : IRow<TRow> where TRow : struct, IEntry<TRow>
{
    int Code { get; }

    Text Label { get; }
}

/// <summary>Look-ups in the data tables.</summary>
internal static class Table
{
    public static IEnumerable<TRow> Rows<TRow>() where TRow : struct, IRow<TRow>
    {
        for (int i = 0; i < TRow.Count; i++)
        {
            yield return TRow.At(i);
        }
    }

    public static IEnumerable<string> Labels<TRow>() where TRow : struct, IEntry<TRow> =>
        Rows<TRow>().Select(row => row.Label.ToString());

    public static TRow? First<TRow>(Func<TRow, bool> isWanted) where TRow : struct, IRow<TRow>
    {
        for (int i = 0; i < TRow.Count; i++)
        {
            if (isWanted(TRow.At(i)))
            {
                return TRow.At(i);
            }
        }

        return null;
    }

    public static TRow? Find<TRow>(int code) where TRow : struct, IEntry<TRow>
    {
        for (int i = 0; i < TRow.Count; i++)
        {
            if (TRow.At(i).Code == code)
            {
                return TRow.At(i);
            }
        }

        return null;
    }

    public static TRow? Find<TRow>(ReadOnlySpan<char> label) where TRow : struct, IEntry<TRow>
    {
        for (int i = 0; i < TRow.Count; i++)
        {
            if (TRow.At(i).Label.Is(label))
            {
                return TRow.At(i);
            }
        }

        return null;
    }

    /// <summary>The row with a code that a user gave for <paramref name="what"/>, as in "ORM".</summary>
    public static TRow Get<TRow>(int code, string what) where TRow : struct, IEntry<TRow> =>
        Find<TRow>(code) ?? throw new SrmException(Status.InvalidCode, $"No {what} has the code {code}.");

    /// <summary>The row with a label that a user gave for <paramref name="what"/>.</summary>
    public static TRow Get<TRow>(string label, string what) where TRow : struct, IEntry<TRow> =>
        Find<TRow>(label) ?? throw Suggestion.Unknown(Status.InvalidCode, what, label, Labels<TRow>());
}
