using System.Text;
using Srm.Engine;
using Srm.Engine.Frames;
using Srm.Engine.Numerics;
using Srm.Engine.Time;
using Srm.Engine.Transforms;
using static Srm.Fuzz.Target;

namespace Srm.Fuzz;

// Here, so that it wins over the command's types of the same names.
using Srm.Engine.Data;

/// <summary>The library's parsers.</summary>
internal static unsafe class EngineTargets
{
    /// <summary>Text is refused with a cause, or gives a frame that prints itself faithfully and converts safely.</summary>
    public static void FrameText(byte[] input)
    {
        Frame frame;
        try
        {
            frame = Engine.Frames.FrameText.Parse(Encoding.UTF8.GetString(input));
        }
        catch (SrmException refusal)
        {
            RequireSentence(refusal.Message);
            return;
        }

        var again = Engine.Frames.FrameText.Parse(frame.Text);
        Require(again.Text == frame.Text, $"{frame.Text} prints as itself, not as {again.Text}");
        var earth = Engine.Frames.FrameText.Parse("GEOCENTRIC_WGS_1984");
        foreach (var (one, other) in new[] { (Convert(frame, earth, new(0.5, 0.25, 0)), Convert(again, earth, new(0.5, 0.25, 0))), (Convert(earth, frame, new(4e6, 6e5, 5e6)), Convert(earth, again, new(4e6, 6e5, 5e6))) })
        {
            Require(one.Equals(other), $"{frame.Text} converts as the text that it came from does");
        }
    }

    /// <summary>Text is refused with a cause, or gives an instant that survives being written and read.</summary>
    public static void Time(byte[] input)
    {
        var clock = new Clock(TimeScale.Tai);
        if (Iso8601.Parse(input, clock, out var instant) != Status.Success)
        {
            RequireSentence(Failure.Last);
            return;
        }

        Require(instant.Fraction is >= 0 and < 1, "the fraction lies within a second");
        Span<char> text = stackalloc char[Iso8601.Capacity];
        foreach (var scale in Enum.GetValues<TimeScale>())
        {
            if (Iso8601.Format(instant, clock.On(scale), 9, text, out int length) == Status.Success)
            {
                string written = text[..length].ToString();
                bool isRead = Iso8601.Parse(Encoding.UTF8.GetBytes(written), clock, out var again) == Status.Success;
                Require(isRead && (scale == TimeScale.Ut1 || Math.Abs((again - instant).TotalSeconds) <= 1e-9), $"{written} is the same instant");
            }
        }
    }

    // Bindings decode the message as UTF-8, and logs take it for one line.
    private static void RequireSentence(string message) =>
        Require(message is [.., '.' or '?'] && !message.Any(char.IsControl), $"the message is one whole sentence: {message}");

    private static (Vector3, Verdict) Convert(Frame source, Frame target, Vector3 point)
    {
        Vector3 image = default;
        Verdict verdict = default;
        if (Route.Plan(source, source.Radians, target, target.Radians, out var route) == Status.Success)
        {
            bool isConverted = route.Convert(point, ref image, &verdict) == Status.Success;
            Require(isConverted == image.IsFinite && isConverted == (verdict != Verdict.Undefined), "status, point and region agree");
        }

        return (image, verdict);
    }
}
