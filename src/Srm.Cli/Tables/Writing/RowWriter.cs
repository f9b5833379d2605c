namespace Srm.Cli.Tables;

/// <summary>Writes rows with their results, in some form.</summary>
internal abstract class RowWriter
{
    protected RowWriter(Job job, Layout layout, int? digits, bool radians)
    {
        (Outputs, Layout) = (job.Outputs, layout);

        // By default the last digit is worth about 0.1 mm, on the Earth or over 1,000 km of a map.
        Digits = Array.ConvertAll(Outputs, output => digits ?? (output.IsAngle ? (radians ? 11 : 9) : output.Quantity == Quantity.Ratio ? 10 : 4));
    }

    protected Component[] Outputs { get; }

    protected Layout Layout { get; }

    protected int[] Digits { get; }

    /// <summary>A row that is not data: a title, the header, a comment or a blank.</summary>
    public abstract void Pass(Row row);

    /// <param name="remark">The first field of the words after a bare row's values, or -1.</param>
    public abstract void Write(Row row, Values results, bool isOutside, int remark);

    public abstract void WriteFailed(Row row, string reason, int remark);

    public abstract void Finish();

    /// <summary>The names, with _2, _3 and so on after those that would repeat one before them.</summary>
    protected static string[] Unique(IEnumerable<string> names)
    {
        var uses = new Dictionary<string, int>(StringComparer.Ordinal);
        return [.. names.Select(name =>
        {
            string unique = name;
            while (!uses.TryAdd(unique, 1))
            {
                unique = $"{name}_{++uses[name]}";
            }

            return unique;
        })];
    }
}
