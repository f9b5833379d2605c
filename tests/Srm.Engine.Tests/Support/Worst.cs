namespace Srm.Engine.Tests.Support;

/// <summary>Gathers errors, and holds the largest to a bound.</summary>
internal sealed class Worst(string what)
{
    private static readonly Lock s_log = new();
    private double _error;
    private string _where = "";
    private int _count;

    public void Add(double error, object where)
    {
        _count++;
        if (!double.IsNaN(_error) && !(Math.Abs(error) <= _error))
        {
            (_error, _where) = (Math.Abs(error), $"{where}");
        }
    }

    /// <summary>With SRM_ERROR_LOG set to a file, also appends the figure there: the source of docs/accuracy.md.</summary>
    public void AtMost(double bound)
    {
        if (Environment.GetEnvironmentVariable("SRM_ERROR_LOG") is { } log)
        {
            lock (s_log)
            {
                File.AppendAllText(log, $"{what}\t{_error:g3}\t{bound:g3}\t{_count}\n");
            }
        }

        Assert.True(_count > 0, $"{what}: nothing was measured.");
        Assert.True(_error <= bound, $"{what}: {_error:g3} exceeds {bound:g3} at {_where}");
    }
}
