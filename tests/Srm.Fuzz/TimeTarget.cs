using System.Globalization;
using System.Text;
using Srm.Engine;
using Srm.Engine.Data;
using Srm.Engine.Time;
using static Fuzz.Target;

namespace Fuzz;

/// <summary>Text is refused with a cause, or gives an instant that survives being written and read, and is the runtime's too.</summary>
internal static class TimeTarget
{
    private static readonly string[] s_sharedForms = ["yyyy-MM-dd", "yyyy-MM-ddTHH:mmK", "yyyy-MM-ddTHH:mm:ssK", "yyyy-MM-dd HH:mm:ss.fffK", "yyyyMMddTHHmmssK"];

    private static Clock Tai => new(TimeScale.Tai);

    public static void Run(byte[] input)
    {
        if (Iso8601.Parse(input, Tai, out var instant) != Status.Success)
        {
            RequireSentence(Failure.Last);
            return;
        }

        Require(instant.Fraction is >= 0 and < 1, "the fraction lies within a second");
        foreach (var scale in Enum.GetValues<TimeScale>())
        {
            if (Write(instant, scale, digits: 9) is { } written)
            {
                bool isRead = Iso8601.Parse(Encoding.UTF8.GetBytes(written), Tai, out var again) == Status.Success;
                Require(isRead && (scale == TimeScale.Ut1 || Math.Abs((again - instant).TotalSeconds) <= 1e-9), $"{written} is the same instant");
            }
        }

        if (DateTimeOffset.TryParseExact(Encoding.UTF8.GetString(input), s_sharedForms, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var known))
        {
            string expected = known.UtcDateTime.ToString("yyyy-MM-ddTHH:mm:ss.fffZ", CultureInfo.InvariantCulture);
            Require(Write(instant, TimeScale.Utc, digits: 3) == expected, $"it is {expected}");
        }
    }

    private static string? Write(Instant instant, TimeScale scale, int digits)
    {
        Span<char> text = stackalloc char[Iso8601.Capacity];
        return Iso8601.Format(instant, Tai.On(scale), digits, text, out int length) == Status.Success ? text[..length].ToString() : null;
    }
}
