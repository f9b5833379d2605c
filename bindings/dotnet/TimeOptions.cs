namespace Srm;

/// <summary>What ties UTC and UT1 to TAI.</summary>
public class TimeOptions
{
    /// <summary>Leap seconds later than the built-in ones, in order.</summary>
    public LeapSecond[]? LeapSeconds { get; set; }

    /// <summary>In seconds, as the IERS publishes it.</summary>
    public double Ut1MinusUtc { get; set; }
}
