namespace Srm.Engine.Time;

/// <summary>What a clock on some scale shows: a day, the time into it, and that day's length in seconds.</summary>
internal readonly record struct Reading(int Day, Instant Time, double DayLength = Instant.SecondsPerDay)
{
    /// <summary>The decimals that a fraction keeps through a change of scale.</summary>
    public const int MostDigits = 12;

    public bool IsWithinDay => Time.Seconds - DayLength + Time.Fraction < 0;

    /// <summary>Seconds from day 0, as if no day had a leap second.</summary>
    public Instant Count => Instant.StartOf(Day) + Time;

    public CalendarTime Fields
    {
        get
        {
            var (year, month, day) = Calendar.DateOf(Day);

            // A leap second lengthens the day's last minute.
            int minutes = Math.Min((int)Time.Seconds / 60, (24 * 60) - 1);
            return new(year, month, day, minutes / 60, minutes % 60, (int)Time.Seconds - (60 * minutes), Time.Fraction);
        }
    }

    public static Reading Of(Instant count) => new(count.Day, count.TimeOfDay);

    public static long TicksPerSecond(int digits) => digits == 0 ? 1 : 10 * TicksPerSecond(digits - 1);

    /// <summary>To so many decimals of a second, which may carry into the next day.</summary>
    public Reading Rounded(int digits)
    {
        double ticks = TicksPerSecond(digits);
        var rounded = this with { Time = new Instant(Time.Seconds, 0) + (Math.Floor((Time.Fraction * ticks) + 0.5) / ticks) };
        return rounded.IsWithinDay ? rounded : new(Day + 1, default);
    }
}
