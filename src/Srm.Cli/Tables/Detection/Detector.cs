namespace Srm.Cli.Tables;

/// <summary>
/// Finds the layout of an input from its first rows. Each separator is tried, with each row that could be the
/// header and with none; the reading under which the most rows hold coordinates wins.
/// </summary>
internal sealed class Detector(Component[] components, ReadingOptions options)
{
    // On a tie the earlier wins, so that "8,5 50,1" is two numbers.
    private static readonly Separator[] Separators =
        [Separator.Semicolon, Separator.Bar, Separator.Spaces, Separator.Tab, Separator.Comma, Separator.WideSpaces];

    private readonly ColumnFinder finder = new(components, options);
    private readonly Values scratch = new(components.Length);

    /// <param name="text">The start of the input.</param>
    /// <param name="hasEnded">Nothing follows the text.</param>
    /// <param name="canWait">More text could be had.</param>
    /// <param name="isTyped">Someone waits for an answer to each row, so none is a title.</param>
    /// <returns>Null if the text has no coordinates yet and we can wait. Never null otherwise.</returns>
    /// <exception cref="RefusalException">The input is ambiguous, lacks a column or breaks a limit.</exception>
    public Layout? Detect(ArraySegment<byte> text, bool hasEnded, bool canWait = false, bool isTyped = false)
    {
        var declared = Declared(text);
        var possible = (options.Separator ?? declared) is { } only ? [only]
            : Array.FindAll(Separators, separator => separator is Separator.Spaces or Separator.WideSpaces || text.AsSpan().Contains((byte)separator));
        List<Sample> samples = [.. possible.Select(separator => new Sample(text, hasEnded, separator))];
        samples.ForEach(sample => sample.Rows.RemoveAll(row => declared is not null && row.Line == 1));

        var headless = samples.Select(sample => Try(sample, -1, [])).MaxBy(reading => (reading.Score, reading.IsCut))!;
        var headed = samples.SelectMany(WithHeaders).Where(reading => Beats(reading, headless)).MaxBy(reading => (reading.Score, reading.Score > 0 ? reading.HeaderAt : -reading.HeaderAt));
        var best = headed ?? headless;
        if (best.Score == 0)
        {
            if (samples.Find(sample => sample.Refusal is not null) is { } broken && (headed is null || headed.Sample.Refusal is not null))
            {
                throw broken.Refusal!;
            }

            bool hasBadRow = headed is null && samples.Exists(sample => sample.Rows.Where((row, i) => !row.LooksLikeComment && (isTyped || sample.NumericCount(i) == row.Count)).Any());
            if (canWait && !hasBadRow)
            {
                return null;
            }

            best = headed ?? Try(samples.MaxBy(Plausibility)!, -1, []);
        }

        // Spaces include tabs, but between tabs alone an empty field counts.
        if (best.Sample.Separator == Separator.Spaces && samples.Find(sample => sample.Separator == Separator.Tab) is { } tabs
            && best.Score > 0 && tabs.Rows.Count == best.Sample.Rows.Count && IsCutAlike(tabs, best.Sample, best.FirstAt))
        {
            best = Try(tabs, best.HeaderAt, best.HeaderAt < 0 ? [] : tabs.Header(best.HeaderAt));
        }

        var layout = best.HeaderAt >= 0 ? Table(best) : Headless(best, isTyped);
        return layout with { FirstDataLine = Math.Max(layout.FirstDataLine, declared is null ? 0 : 2), Decimals = FindDecimals(best.Sample, layout) };
    }

    // Excel's first line, sep=;
    private static Separator? Declared(ReadOnlySpan<byte> text) =>
        text.TrimStart((byte)'"') is [(byte)'s' or (byte)'S', (byte)'e' or (byte)'E', (byte)'p' or (byte)'P', (byte)'=', > (byte)'\b' and < 0x7f and var separator, ..]
        && separator is not ((byte)'\n' or (byte)'\r') ? (Separator)separator : null;

    private static bool IsRule(Row row) => row.Text.Trim("-=+:,;| \t"u8).IsEmpty;

    private static bool IsCutAlike(Sample one, Sample other, int index) => one.Rows[index].FilledCount == other.Rows[index].FilledCount;

    private static (int Numbers, int Width, bool IsUsual) Plausibility(Sample sample) =>
        (Enumerable.Range(0, sample.Rows.Count).Sum(sample.NumericCount), CommonWidth(sample), sample.Separator == Separator.Spaces);

    // A comment that names bare rows' values counts only if it changes their meaning.
    private bool Beats(Reading headed, Reading headless)
    {
        if (!headed.Sample.Rows[headed.HeaderAt].LooksLikeComment)
        {
            return headed.Score > 0 || headless.Score == 0 || headed.HeaderAt == headless.FirstAt - 1;
        }

        return headed.Score > headless.Score || (headed.Score == headless.Score && headed.Score > 0 && !finder.HasChoices
            && finder.Choose(headed.Header, []).Where((column, i) => column.Index >= 0 && (column.Index != i || column.UnitSize is not (null or 1) || column.Sign < 0)).Any());
    }

    private IEnumerable<Reading> WithHeaders(Sample sample)
    {
        for (int i = 0, end = sample.Rows.Count; i < end; i++)
        {
            if (!sample.Rows[i].Text.ContainsAnyInRange((byte)'A', byte.MaxValue))
            {
                continue;
            }

            var header = sample.Header(i);
            int[][] found = finder.Candidates(header);
            bool isProse = sample.Separator == Separator.Spaces && header.Any(heading => Heading.IsAmong(heading.Text, "and of the are is for with"));
            if (finder.AreEnough(found) && !isProse && AreApart(found) && !found.SelectMany(columns => columns).Any(sample.Rows[i].IsNumeric))
            {
                var reading = Try(sample, i, header);
                if (reading.Score > 0 && finder.HasChoices && Try(sample, -1, []) is { Score: > 0 } headless && headless.FirstAt < i)
                {
                    yield break;
                }

                end = Math.Min(end, reading.FirstAt);
                yield return reading;
            }
        }
    }

    // With the wrong separator, "lon;lat" is one column that has both names.
    private static bool AreApart(int[][] found) => found.Where(columns => columns.Length > 0).Select(columns => columns[0]).ToList() is var firsts
        && firsts.Distinct().Count() == firsts.Count;

    private Reading Try(Sample sample, int headerAt, Heading[] header)
    {
        int[][] found = finder.Candidates(header);
        bool isTable = headerAt >= 0 || finder.HasChoices;
        var layout = new Layout(sample.Separator);
        if (isTable)
        {
            // An optional value that is wrong makes a bad row, not a wrong layout.
            Column[] columns = [.. found.Select((fits, i) => new Column(fits.Length == 0 || components[i].IsOptional ? -1 : fits[0]))];
            layout = new(sample.Separator, columns, headerAt >= 0 ? header.Length : CommonWidth(sample));
        }

        var reader = new RowReader(components, layout, options.Radians, survey: []);
        var good = isTable && !finder.AreEnough(found) ? []
            : Enumerable.Range(0, sample.Rows.Count).Where(i => i > headerAt && !layout.IsComment(sample.Rows[i]) && reader.Read(sample.Rows[i], scratch) is null).ToList();
        return new(sample, headerAt, header, good.Count, good.FirstOrDefault(sample.Rows.Count));
    }

    private static int CommonWidth(Sample sample) =>
        sample.Rows.CountBy(row => row.Count).OrderBy(count => (count.Value, count.Key)).LastOrDefault().Key;

    private Layout Table(Reading reading)
    {
        var (sample, header, notes) = (reading.Sample, reading.Header, new List<string>());
        var columns = finder.Choose(header, notes);
        var last = sample.Rows[reading.HeaderAt];
        if (reading.HeaderAt + 1 < reading.FirstAt && sample.Rows[reading.HeaderAt + 1] is var units && sample.NumericCount(reading.HeaderAt + 1) == 0
            && (IsRule(units) || columns.Any(column => column.Index >= 0 && new Heading(units.Cell(column.Index)).IsUnit)))
        {
            columns = finder.Choose([.. header.Select((heading, i) => new Heading($"{heading.Text} ({units.Cell(i)})"))], []);
            last = units;
        }

        return new(sample.Separator, WithHemispheres(columns, reading), header.Length)
        {
            Header = Array.ConvertAll(header, heading => heading.Text),
            HeaderLine = sample.Rows[reading.HeaderAt].Line,
            FirstDataLine = last.NextLine,
            Notes = notes,
        };
    }

    // GPS logs often give each angle's hemisphere a column of its own, after the angle.
    private Column[] WithHemispheres(Column[] columns, Reading reading)
    {
        var angles = Enumerable.Range(0, columns.Length).Where(i => components[i].Quantity is Quantity.Longitude or Quantity.WestLongitude or Quantity.Latitude).ToList();
        bool HasLetter(int i) => reading.Sample.Rows[reading.FirstAt].PlainCell(columns[i].Index + 1) is var next
            && Angle.HemisphereOf(next) is not '\0' and var letter && letter is 'N' or 'S' == (components[i].Quantity == Quantity.Latitude);
        return reading.Score > 0 && angles.TrueForAll(HasLetter)
            ? [.. columns.Select((column, i) => angles.Contains(i) ? column with { Companion = column.Index + 1 } : column)]
            : columns;
    }

    // The rows of words before the first numbers are titles, unless the last of them is a header that we cannot use.
    private Layout Headless(Reading reading, bool isTyped)
    {
        var (sample, rows) = (reading.Sample, reading.Sample.Rows);
        int width = reading.Score > 0 ? rows[reading.FirstAt].Count : CommonWidth(sample);
        bool IsData(int i) => !rows[i].LooksLikeComment && sample.NumericCount(i) is > 0 and int count
            && (2 * count > rows[i].Count || rows[i].Count == width || rows[i].Inner(0) is [>= (byte)'0' and <= (byte)'9' or (byte)'-', ..]);
        int first = Enumerable.Range(0, reading.FirstAt).FirstOrDefault(IsData, reading.FirstAt);
        var titles = isTyped ? [] : Enumerable.Range(0, first).Where(i => !rows[i].LooksLikeComment).ToList();
        if (titles.Count > 0 && titles[first < rows.Count ? ^1 : 0] is var last && sample.Header(last) is var header)
        {
            bool fitsRows = rows[last].FilledCount > 1 && header.Length == width;
            bool readsAsHeader = header.Any(heading => heading.IsFamiliar) || (sample.Separator != Separator.Spaces && first < rows.Count);
            if ((fitsRows && readsAsHeader) || (finder.HasChoices && reading.Score == 0))
            {
                return Table(Try(sample, last, header));
            }
        }

        if (components[^1].Quantity == Quantity.Time && reading.Score == 0 && !finder.HasChoices)
        {
            throw new RefusalException("The relation between these frames changes with time. Give --time, or end each row with its ISO 8601 time.");
        }

        // With no numbers at all, these are bad rows.
        titles = first < rows.Count ? titles : [];
        return new(sample.Separator, finder.HasChoices && rows.Count > 0 ? WithHemispheres(finder.Choose([], []), reading) : null, width)
        {
            FirstDataLine = titles.Count > 0 ? rows[titles[^1]].NextLine : 0,
            Notes = [.. titles.TakeLast(1).Select(i => $"Line {rows[i].Line}, {Characters.Echo(Characters.Decode(rows[i].Text))}, is taken as a title, not as a header or a point.")],
        };
    }

    private Decimals FindDecimals(Sample sample, Layout layout)
    {
        if (options.Mark != DecimalMark.None)
        {
            return new(options.Mark, GroupsThousands: true, IsStated: true);
        }

        var numbers = new List<Number>();
        var reader = new RowReader(components, layout, options.Radians, numbers);
        foreach (var row in sample.Rows.Where(row => row.Line >= layout.FirstDataLine && !layout.IsComment(row)))
        {
            reader.Read(row, scratch);
        }

        return Decimals.From(numbers, sample.Separator);
    }

    /// <param name="HeaderAt">An index into the sample's rows, or -1.</param>
    /// <param name="Score">The rows that hold coordinates.</param>
    /// <param name="FirstAt">The first of them, or the count of rows.</param>
    private sealed record Reading(Sample Sample, int HeaderAt, Heading[] Header, int Score, int FirstAt)
    {
        /// <summary>False if a row of one value passed with a separator that only a title or a comment has.</summary>
        public bool IsCut => Sample.Separator == Separator.Spaces || (Score > 0 && Sample.Rows[FirstAt].Count > 1);
    }
}
