using Srm.Engine.CoordinateSystems;
using Srm.Engine.Time;

namespace Srm.Engine.Celestial;

/// <summary>What a change of ORM that depends on time needs beside the instant.</summary>
/// <param name="Offset">The source body's centre from the target body's, on the axes of the ICRF, in place of the tables'.</param>
internal readonly record struct Circumstances(
    EarthOrientation Orientation = default,
    RotationReport Report = RotationReport.Iau2015,
    LeapSecond[]? LeapSeconds = null,
    Motion? Offset = null)
{
    /// <summary>The pole has never been seen a second of arc from its origin.</summary>
    private const double MostPolarMotion = 2;

    public Status Check() =>
        Table.Find<RotationReportRow>((int)Report) is null
            ? Failure.Report(Status.InvalidCode, $"No IAU report has the code {(int)Report}: there are 2000, 2009 and 2015.")
        : !(Math.Abs(Orientation.PoleX) <= MostPolarMotion && Math.Abs(Orientation.PoleY) <= MostPolarMotion)
            ? Failure.Report(Status.InvalidInput,
                $"The polar motion is {Orientation.PoleX}, {Orientation.PoleY}, but must be within {MostPolarMotion} arc seconds. Is it in milliarcseconds?")
        : Offset is { } offset && !(offset.Value.Length + offset.Rate.Length <= Component.LongestLength)
            ? Failure.Report(Status.InvalidInput, "The offset between the bodies is not finite, or is beyond the limit of 1e30.")
        : new Clock(TimeScale.Ut1, new(LeapSeconds), Orientation.Ut1MinusUtc).Check();
}

/// <summary>A change of ORM that depends on time, because an ORM is dynamic or the two are on different bodies.</summary>
internal readonly struct DynamicShift(Binding source, Binding target, Circumstances circumstances)
{
    /// <summary>Neither allocates nor throws. The instant is the caller's; the circumstances have been checked.</summary>
    public Status At(Instant instant, out MovingAffine shift)
    {
        shift = default;
        if (instant.Check(out var tai) is var status and not Status.Success)
        {
            return status;
        }

        var sky = new Sky(new(tai, new(circumstances.LeapSeconds)), circumstances.Orientation, circumstances.Report);
        bool oneBody = source.Body == target.Body;
        var offset = oneBody ? default : circumstances.Offset ?? sky.Position(source.Body) - sky.Position(target.Body);

        // A rotation that both share drops out, and so does the span of its model.
        var (from, to) = oneBody && source.TurnsWithBody && target.TurnsWithBody
            ? (source.OnBody(ref sky, Axes.Icrf), target.OnBody(ref sky, Axes.Icrf))
            : (source.In(ref sky), target.In(ref sky));
        if (sky.Status == Status.Success)
        {
            shift = Between(from, to, offset);
        }

        return sky.Status;
    }

    /// <summary>One step of Newton's method takes off what a chain of turns has gathered, so that the way back is the inverse.</summary>
    private static Matrix3 Orthonormal(in Matrix3 m) => m + (0.5 * (Matrix3.Identity - (m * m.Transposed)) * m);

    private MovingAffine Between(in Axes from, in Axes to, in Motion offset)
    {
        Matrix3 back = from.Matrix.Transposed, turn = Orthonormal(to.Matrix * back);
        Matrix3 rate = (to.Rate * back) + (to.Matrix * from.Rate.Transposed);
        if (source.Body == target.Body)
        {
            return new(new(turn, default, default), new(rate, default, default));
        }

        // The offset is resolved on the same body's axes in both directions, which then round it alike.
        var (before, after) = source.Body.Index < target.Body.Index ? (from.Resolve(-offset), default(Motion)) : (default, to.Resolve(offset));
        return new(new(turn, before.Value, after.Value), new(rate, before.Value, after.Rate - (turn * before.Rate)));
    }
}
