using System.Globalization;
using Srm.Engine.Celestial;
using Srm.Engine.Frames;
using Srm.Engine.Transforms;
using static Srm.Engine.Tests.Celestial.Shifts;

namespace Srm.Engine.Tests.Celestial;

/// <summary>States converted by ERFA, SPICE, astropy, sunpy, SpacePy and Geopack, and published examples. Each row names its source.</summary>
public class ReferenceVectorTests
{
    [SkippableTheory]
    [InlineData("earth")]
    [InlineData("magnetospheric-coarse")]
    [InlineData("helio")]
    [InlineData("planets")]
    [InlineData("body-fixed")]
    [InlineData("published")]
    public void Every_row_is_within_its_tolerance(string file)
    {
        Worst position = new($"celestial {file}, share of the position tolerance"), velocity = new($"celestial {file}, share of the velocity tolerance");
        var rows = Outside.Rows(Outside.Shared($"celestial/vectors-{file}.csv"));
        foreach (var row in rows)
        {
            double Number(string column) => row[column] == "" ? 0 : Outside.Number(row[column]);
            Vector3 Vector(string prefix, string side) => new(Number($"{prefix}x_{side}"), Number($"{prefix}y_{side}"), Number($"{prefix}z_{side}"));

            var report = row["model"] is ['I', 'A', 'U', .. var year] ? (RotationReport)int.Parse(year, CultureInfo.InvariantCulture) : RotationReport.Iau2015;
            var circumstances = new Circumstances(new(Number("ut1_minus_utc"), Number("xp"), Number("yp")), report);
            var state = Convert(row["source"], row["target"], row["utc"], circumstances, new(Vector("", "in"), Vector("v", "in")));

            string where = $"{row["utc"]} {row["source"]} to {row["target"]}";
            position.Add((state.Value - Vector("", "out")).Length / Number("tolerance_m"), where);
            if (row["vx_out"] != "")
            {
                velocity.Add((state.Rate - Vector("v", "out")).Length / Number("tolerance_m_per_s"), where);
            }
        }

        position.AtMost(1);
        if (rows.Any(row => row["vx_out"] != ""))
        {
            velocity.AtMost(1);
        }
    }

    private static unsafe Motion Convert(string source, string target, string utc, Circumstances circumstances, Motion state)
    {
        static Frame Cartesian(string label) => FrameText.Parse($"CELESTIOCENTRIC:orm={Orm(label).Label}");

        var transform = new Transform(Cartesian(source), Cartesian(target), new() { Instant = At(utc), Circumstances = circumstances });
        Assert.Equal(Status.Success, Tracks.Convert<TrackedState, Motion>(transform, default, 1, &state, &state, null));
        return state;
    }
}
