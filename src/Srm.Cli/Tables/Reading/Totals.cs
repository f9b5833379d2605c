using System.Text;

namespace Srm.Cli.Tables;

/// <summary>Tells a spreadsheet's row of totals from a place that is called Total, by adding up the first component.</summary>
internal sealed class Totals
{
    private static readonly string[] s_labels = ["Total", "Totals", "Grand total", "Subtotal", "Sum", "Summe", "Gesamt"];

    private (double Sum, long Rows) _all, _sinceSubtotal;

    /// <summary>Whether the first cell with anything in it says that the row is a total.</summary>
    public static bool IsLabelled(Row row)
    {
        int first = 0;
        while (first < row.Count && row.Inner(first).IsEmpty)
        {
            first++;
        }

        var label = row.Inner(first).TrimEnd((byte)':');
        foreach (string known in s_labels)
        {
            if (label.Length == known.Length && Ascii.EqualsIgnoreCase(label, known))
            {
                return true;
            }
        }

        return false;
    }

    public void Add(double value)
    {
        _all = (_all.Sum + value, _all.Rows + 1);
        _sinceSubtotal = (_sinceSubtotal.Sum + value, _sinceSubtotal.Rows + 1);
    }

    /// <summary>Whether the value is the sum of all rows, or of those since the last sum. If so, a new subtotal begins.</summary>
    public bool TakeSum(double value)
    {
        // A sheet shows its sums rounded, often to two decimals.
        bool Matches((double Sum, long Rows) total) => total.Rows > 1 && Math.Abs(value - total.Sum) <= 0.005 * (total.Rows + 1);
        bool isSum = Matches(_all) || Matches(_sinceSubtotal);
        _sinceSubtotal = isSum ? default : _sinceSubtotal;
        return isSum;
    }
}
