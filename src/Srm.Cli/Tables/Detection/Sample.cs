namespace Srm.Cli.Tables;

/// <summary>The first rows of an input that are not blank, as one separator would cut them.</summary>
internal sealed class Sample
{
    public const int MostRows = 200;

    // Very wide rows tell as much in a few as narrow ones do in many.
    public const int EnoughBytes = 1 << 17, FewestRows = 4;

    public Sample(ArraySegment<byte> text, bool hasEnded, Separator separator)
    {
        Separator = separator;
        try
        {
            var row = new Row();
            for (int at = 0, length; Rows.Count < (at < EnoughBytes ? MostRows : FewestRows) && (length = Splitter.Split(text[at..], hasEnded, separator, row)) > 0; at += length)
            {
                if (row.FilledCount > 0)
                {
                    // Of a long run of comments only the last matters: it may be the header.
                    if (Rows.Count > MostRows / 2 && Rows[^1].LooksLikeComment && row.LooksLikeComment)
                    {
                        Rows.RemoveAt(Rows.Count - 1);
                    }

                    Rows.Add(row);
                    row = new() { NextLine = row.NextLine };
                }
            }
        }
        catch (RefusalException refusal)
        {
            Refusal = refusal;
        }
    }

    public Separator Separator { get; }

    public List<Row> Rows { get; } = [];

    /// <summary>Why the rows end early, if they do. With another separator the text may be sound.</summary>
    public RefusalException? Refusal { get; }

    /// <summary>The headings of a row, without a comment's sign before the first.</summary>
    public Heading[] Header(int index)
    {
        var row = Rows[index];
        var cells = Enumerable.Range(0, row.Count).Select(row.Cell).ToList();
        if (row.LooksLikeComment && cells[0].TrimStart('#', '/', ' ') is var first)
        {
            bool isSignAlone = first == "" && Separator is Separator.Spaces or Separator.WideSpaces && (index + 1 == Rows.Count || Rows[index + 1].Count != row.Count);
            cells[0] = first == "" ? cells[0] : first;
            cells.RemoveRange(0, isSignAlone ? 1 : 0);
        }

        return [.. cells.Select(cell => new Heading(cell))];
    }

    public int NumericCount(int index) => Enumerable.Range(0, Rows[index].Count).Count(Rows[index].IsNumeric);
}
