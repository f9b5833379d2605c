namespace Srm.Cli.Tables;

/// <param name="Digits">Decimals, <see cref="NumberFormat.Full"/>, or null for the default.</param>
internal sealed record WritingOptions(int? Digits, bool Json, bool IsOneRow);

/// <summary>Takes an input through a job, a row at a time, in constant memory.</summary>
internal sealed class TableRun
{
    // A pipe that is silent for this long is waiting for our answer.
    private const int PauseMilliseconds = 100;

    private readonly Job job;
    private readonly Layout layout;
    private readonly RowReader reader;
    private readonly RowWriter writer;
    private readonly Tally tally;
    private readonly Values inputs, results;
    private readonly bool mixesSeparators;

    private TableRun(Job job, Layout layout, RowWriter writer, ReadingOptions options)
    {
        (this.job, this.layout, this.writer) = (job, layout, writer);
        (reader, tally) = (new(job.Inputs, layout, options.Radians), new(job, layout));
        (inputs, results) = (new(job.Inputs.Length), new(job.Outputs.Length));
        mixesSeparators = layout.IsBare && options.Separator is null && layout.Decimals.Mark == DecimalMark.Point;
    }

    /// <returns>The exit status: 0, or 1 if some rows failed.</returns>
    public static int Run(Job job, Input input, Output output, ReadingOptions reading, WritingOptions writing)
    {
        if (input.Status is { } file && output.WritesTo(file))
        {
            throw new RefusalException($"The output is redirected to the input, {input.Name}. To replace that file, use --output.");
        }

        var layout = FindLayout(new(job.Inputs, reading), input);
        foreach (string note in layout.Notes)
        {
            Messages.Say($"note: {note}");
        }

        using var json = writing.Json ? new JsonRowWriter(output, job, layout, writing.Digits, reading.Radians, !writing.IsOneRow) : null;
        var run = new TableRun(job, layout, json ?? (RowWriter)new TextRowWriter(output, job, layout, writing.Digits, reading.Radians, input.HasByteOrderMark), reading);
        run.TakeAll(input, output);
        run.writer.Finish();
        output.Commit();
        Messages.HideProgress();
        run.tally.Report();
        return run.tally.HasFailures ? 1 : 0;
    }

    private static Layout FindLayout(Detector detector, Input input)
    {
        while (true)
        {
            var text = input.Unread.AsSpan();
            int lines = Math.Max(text.Count((byte)'\n'), text.Count((byte)'\r'));
            bool isAll = input.HasEnded || input.IsFull;
            bool isEnough = isAll || lines > (text.Length < Sample.EnoughBytes ? Sample.MostRows : Sample.FewestRows);
            if ((isEnough || (lines > 0 && !input.HasMoreWithin(input.IsTyped ? 0 : PauseMilliseconds)))
                && detector.Detect(input.Unread, input.HasEnded, canWait: !isAll, input.IsTyped) is { } layout)
            {
                return layout;
            }

            input.Fill();
        }
    }

    private void TakeAll(Input input, Output output)
    {
        bool showsProgress = Posix.IsTerminal(Posix.StandardError) && !input.IsTyped && !output.IsTerminal;
        var row = new Row();
        while (true)
        {
            while (Splitter.Split(input.Unread, input.HasEnded, layout.Separator, row) is > 0 and int length)
            {
                Take(row);
                input.Start += length;
            }

            if (input.HasEnded)
            {
                return;
            }

            if (!input.HasMoreWithin(0))
            {
                output.Flush();
            }

            if (showsProgress)
            {
                Messages.ShowProgress(tally.Rows, (double)input.BytesRead / input.Status?.Size);
            }

            input.Fill();
        }
    }

    private void Take(Row row)
    {
        if (row.Line < layout.FirstDataLine || row.FilledCount == 0 || layout.IsComment(row))
        {
            writer.Pass(row);
            return;
        }

        var failure = reader.Read(row, inputs);
        if (failure is not null && RepeatsHeader(row))
        {
            writer.Pass(row);
        }
        else if (failure is not null && !TryOtherSeparators(ref row))
        {
            Fail(row, failure, quotesCells: false, failure.Component is 0 or 1 && reader.ReadsSwapped(row, inputs));
        }
        else if (job.Run(inputs, results, out bool isOutside) is { } refusal)
        {
            Array.ConvertAll(job.SwappedAxes(), i => inputs.Numbers[i]).CopyTo(inputs.Numbers, 0);
            Fail(row, refusal, quotesCells: true, job.Run(inputs, results, out _) is null);
        }
        else
        {
            tally.AddConverted(row, isOutside, reader.HadGap);
            writer.Write(row, results, isOutside, reader.Remark);
        }
    }

    // Joining files leaves the header of each.
    private bool RepeatsHeader(Row row) =>
        layout.HeaderLine > 0 && row.Count == layout.Width && layout.Header.Select(Characters.Plain).SequenceEqual(Enumerable.Range(0, row.Count).Select(row.PlainCell));

    // Bare rows that are typed or pasted together need not agree on a separator.
    private bool TryOtherSeparators(ref Row row)
    {
        foreach (var separator in mixesSeparators ? [Separator.Spaces, Separator.Semicolon, Separator.Comma] : (ReadOnlySpan<Separator>)[])
        {
            var other = new Row { NextLine = row.Line };
            if (separator != layout.Separator && row.Count == 1 && !row.Text.Contains((byte)'"') && Splitter.Split(row.Text.ToArray(), hasEnded: true, separator, other) > 0)
            {
                if (reader.Read(other, inputs) is null)
                {
                    row = other;
                    return true;
                }

                reader.Read(row, inputs);
            }
        }

        return false;
    }

    private void Fail(Row row, Failure failure, bool quotesCells, bool isGoodIfSwapped)
    {
        int[] columns = failure.Component >= 0 ? [reader.Places[failure.Component]] : quotesCells ? [.. reader.Places.ToArray().Where(place => place >= 0)] : [];
        string cells = quotesCells ? $"{string.Join(", ", columns.Select(column => Characters.Echo(row.Cell(column))))}: " : "";
        writer.WriteFailed(row, tally.AddFailed(row, columns, cells + failure.Reason, isGoodIfSwapped), reader.Remark);
    }
}
