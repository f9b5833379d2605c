namespace Srm.Cli.Tables;

/// <summary>The first rows of an input that are not blank, as one separator would cut them.</summary>
internal sealed class Sample
{
    private const int MostRows = 200;

    // Very wide rows tell as much in a few as narrow ones do in many.
    private const int EnoughBytes = 1 << 17, FewestRows = 4;

    public Sample(ArraySegment<byte> text, bool hasEnded, Separator separator)
    {
        Separator = separator;
        try
        {
            var row = new Row();
            int at = 0;
            while (Rows.Count < RowsWanted(at) && Splitter.Split(text[at..], hasEnded, separator, row) is > 0 and int length)
            {
                at += length;
                if (row.FilledCount > 0)
                {
                    Add(row);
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

    /// <summary>The count of fields that most rows have.</summary>
    public int CommonWidth => Rows.CountBy(row => row.Count).DefaultIfEmpty().MaxBy(width => (width.Value, width.Key)).Key;

    /// <summary>How many rows make a sample, where they take so many bytes.</summary>
    public static int RowsWanted(int bytes) => bytes < EnoughBytes ? MostRows : FewestRows;

    /// <summary>The headings of a row, without a comment's sign before the first.</summary>
    public Heading[] Header(int index)
    {
        var row = Rows[index];
        var cells = Enumerable.Range(0, row.Count).Select(row.Cell).ToList();
        if (row.LooksLikeComment)
        {
            // A sign that stands alone is the name of a column if the next row has a field under it.
            string first = cells[0].TrimStart('#', '/', ' ');
            if (first != "")
            {
                cells[0] = first;
            }
            else if (Separator.IsSpaces() && Rows.ElementAtOrDefault(index + 1)?.Count != row.Count)
            {
                cells.RemoveAt(0);
            }
        }

        return [.. cells.Select(cell => new Heading(cell))];
    }

    private void Add(Row row)
    {
        // Of a long run of comments only the last matters: it may be the header.
        if (Rows.Count > MostRows / 2 && Rows[^1].LooksLikeComment && row.LooksLikeComment)
        {
            Rows.RemoveAt(Rows.Count - 1);
        }

        Rows.Add(row);
    }
}
