namespace Srm.Cli.Tables;

/// <summary>Counts what became of the rows, and tells the user what needs telling.</summary>
internal sealed class Tally(Job job, Layout layout)
{
    private const int MostReports = 100;

    private long failed, goodIfSwapped, outside, firstOutside, gaps, firstGap;

    public long Rows { get; private set; }

    public bool HasFailures => failed > 0;

    public void AddConverted(Row row, bool isOutside, bool hadGap)
    {
        Rows++;
        firstOutside = isOutside && outside++ == 0 ? row.Line : firstOutside;
        firstGap = hadGap && gaps++ == 0 ? row.Line : firstGap;
    }

    /// <param name="columns">The fields at fault.</param>
    /// <returns>The report.</returns>
    public string AddFailed(Row row, int[] columns, string reason, bool isGoodIfSwapped)
    {
        Rows++;
        goodIfSwapped += isGoodIfSwapped ? 1 : 0;
        string where = columns.Length == 0 ? "" : $", column{(columns.Length > 1 ? "s" : "")} {string.Join(", ", columns.Select(layout.Describe))}";
        string report = $"line {row.Line}{where}: {reason}";
        if (++failed <= MostReports)
        {
            Messages.Say(report);
        }

        return report;
    }

    public void Report()
    {
        if (gaps > 0)
        {
            Messages.Say($"warning: {gaps} of {Rows} rows had an empty height, taken as 0; the first is on line {firstGap}.");
        }

        if (outside > 0)
        {
            Messages.Say($"warning: {outside} of {Rows} points converted outside the valid region of the frame; the first is on line {firstOutside}.");
        }

        if (failed > 1)
        {
            Messages.Say($"{failed} of {Rows} rows failed{(failed > MostReports ? $"; the first {MostReports} are shown" : "")}.");
        }

        if (2 * failed > Rows && 2 * goodIfSwapped > failed)
        {
            Messages.Say($"Most rows would pass with the axes swapped: {job.Inputs[0].Title} comes first, then {job.Inputs[1].Title}. "
                + $"If the input has them the other way round, give --columns {Swapped()}.");
        }
    }

    private string Swapped()
    {
        int[] numbers = [.. job.Inputs.Select((input, i) => input.Quantity == Quantity.Time ? 0 : layout.Columns?[i].Index + 1 ?? (i < layout.Width ? i + 1 : 0))];
        return string.Join(',', job.SwappedAxes().Select(i => numbers[i]).Where(number => number > 0));
    }
}
