namespace Srm.Cli.Tables;

/// <summary>Writes in the input's own form. A table's rows are copied byte for byte, and the results follow.</summary>
internal sealed class TextRowWriter : RowWriter
{
    private readonly Output output;
    private readonly byte[] separator;
    private readonly DecimalMark mark;
    private readonly bool quotesNumbers;
    private bool usesCrLf;

    public TextRowWriter(Output output, Job job, Layout layout, int? digits, bool radians, bool hasByteOrderMark)
        : base(job, layout, digits, radians)
    {
        this.output = output;
        separator = layout.Separator == Separator.WideSpaces ? [.. "  "u8] : [(byte)layout.Separator];
        mark = layout.Decimals.Mark == DecimalMark.None ? DecimalMark.Point : layout.Decimals.Mark;
        quotesNumbers = (byte)mark == (byte)layout.Separator;

        // Excel needs the mark to read a table's text as UTF-8. Bare numbers go to programs that would trip on it.
        output.Write(hasByteOrderMark && !layout.IsBare ? "\ufeff"u8 : []);
    }

    public override void Pass(Row row)
    {
        output.Write(row.Text);
        if (row.Line == Layout.HeaderLine)
        {
            foreach (string name in Unique([.. Layout.Header.Select(name => name.Trim()), .. Outputs.Select(component => component.Title)])[^Outputs.Length..])
            {
                output.Write(separator);
                output.Write(name);
            }
        }
        else if (!Layout.IsBare && !Layout.IsSpaced && row.Line > Layout.HeaderLine && row.Count == Layout.Width && !row.LooksLikeComment)
        {
            WriteSeparators(Outputs.Length);
        }

        EndRow(row, -1);
    }

    public override void Write(Row row, Values results, bool isOutside, int remark)
    {
        CopyColumns(row);
        for (int i = 0; i < Outputs.Length; i++)
        {
            WriteSeparators(i > 0 || !Layout.IsBare ? 1 : 0);
            if (Outputs[i].IsText)
            {
                output.Write(results.Texts[i]);
                continue;
            }

            WriteQuote();
            output.Advance(NumberFormat.Write(results.Numbers[i], Digits[i], mark, output.GetSpan(NumberFormat.LongestText)));
            WriteQuote();
        }

        EndRow(row, remark);
    }

    public override void WriteFailed(Row row, string reason, int remark)
    {
        CopyColumns(row);
        for (int i = 0; i < Outputs.Length; i++)
        {
            WriteSeparators(i > 0 || !Layout.IsBare ? 1 : 0);

            // Between spaces an empty field would not be seen.
            output.Write(Layout.IsBare || Layout.IsSpaced ? "nan"u8 : []);
        }

        EndRow(row, remark);
    }

    public override void Finish()
    {
    }

    // The results must stand under their names, so a short row is padded, and a long one loses its empty tail.
    private void CopyColumns(Row row)
    {
        if (!Layout.IsBare)
        {
            output.Write(row.Count > Layout.Width ? row.Text[..row.Fields[Math.Max(Layout.Width, row.FilledCount) - 1].End] : row.Text);
            WriteSeparators(Layout.IsSpaced ? 0 : Layout.Width - row.Count);
        }
    }

    private void WriteSeparators(int count)
    {
        for (int i = 0; i < count; i++)
        {
            foreach (byte b in separator)
            {
                output.Write(b);
            }
        }
    }

    private void WriteQuote()
    {
        if (quotesNumbers)
        {
            output.Write((byte)'"');
        }
    }

    private void EndRow(Row row, int remark)
    {
        if (remark >= 0)
        {
            output.Write(separator);
            output.Write(row.Text[row.Fields[remark].Start..]);
        }

        usesCrLf = row.Line == 1 ? row.EndsInCrLf : usesCrLf;
        if (usesCrLf)
        {
            output.Write((byte)'\r');
        }

        output.Write((byte)'\n');
    }
}
