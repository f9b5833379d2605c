using Srm.Engine.Time;

namespace Srm.Engine.Celestial;

/// <summary>Days from an epoch, as whole days and the rest, so that a fast rotation keeps its nanoseconds.</summary>
internal readonly record struct Days(double Whole, Varying Rest)
{
    public Varying Total => Rest + Whole;

    public Varying Centuries => 1 / DynamicalTime.DaysPerCentury * Total;

    /// <summary>From J2000.0 to a count on a scale that runs at <paramref name="rate"/>.</summary>
    public static Days FromJ2000(Instant count, double rate = 1)
    {
        var elapsed = count - DynamicalTime.J2000;
        return new(elapsed.Day, new(elapsed.TimeOfDay.TotalSeconds / Instant.SecondsPerDay, rate / Instant.SecondsPerDay));
    }

    /// <summary>What a steady rotation adds to an angle, less most whole turns; in the unit of <paramref name="turn"/>.</summary>
    public Varying Turned(double perDay, double turn)
    {
        double whole = perDay * Whole;
        return (perDay * Rest) + (whole - (turn * Math.Floor(whole / turn)));
    }
}

/// <summary>An instant, on the scales that the models take.</summary>
internal readonly struct Epoch
{
    private readonly Instant _tt, _utc;
    private readonly double _utcRate;

    public Epoch(Instant instant, LeapSeconds leapSeconds)
    {
        _tt = instant + DynamicalTime.TtMinusTai;
        (Day, var time, _utcRate) = leapSeconds.FromTai(instant);
        _utc = Instant.StartOf(Day) + time;
    }

    /// <summary>The day of UTC, or of TAI before 1960.</summary>
    public int Day { get; }

    public Days Tt => Days.FromJ2000(_tt);

    /// <summary>Its rate differs from TT's by 3e-10 at most, which is left out.</summary>
    public Days Tdb => Days.FromJ2000(DynamicalTime.ToTdb(_tt));

    /// <summary>The year with the fraction of it that has passed.</summary>
    public Varying Year
    {
        get
        {
            int year = Calendar.DateOf(Day).Year;
            var start = Instant.StartOf(Calendar.DayOf(year));
            double length = (Instant.StartOf(Calendar.DayOf(year + 1)) - start).Seconds;
            return new(year + ((_utc - start).TotalSeconds / length), 1 / length);
        }
    }

    public Days Ut1(double ut1MinusUtc) => Days.FromJ2000(_utc + ut1MinusUtc, _utcRate);
}
