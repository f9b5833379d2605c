using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using Srm.Engine;
using Srm.Engine.Frames;
using Srm.Engine.Numerics;
using Srm.Engine.Time;
using Srm.Engine.Transforms;
using static Srm.Fuzz.Target;

namespace Srm.Fuzz;

// Here, so that they win over the command's types of the same names.
using Srm.Engine.Data;
using Srm.Engine.Operations;

/// <summary>The library's parsers.</summary>
internal static unsafe class EngineTargets
{
    private static Frame Earth => field ??= Engine.Frames.FrameText.Parse("GEOCENTRIC_WGS_1984");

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
        Vector3 own = new(0.5, 0.25, 0), geocentric = new(4e6, 6e5, 5e6);
        Require(
            Convert(frame, Earth, own).Equals(Convert(again, Earth, own)) && Convert(Earth, frame, geocentric).Equals(Convert(Earth, again, geocentric)),
            $"{frame.Text} converts as the text that it came from does");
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

    /// <summary>Text is refused with a cause, or names a square whose centre is read back from its own reference.</summary>
    public static void GridReference(byte[] input)
    {
        if (Mgrs.Instance.Read(Earth, input, out var centre, out int digits) != Status.Success)
        {
            RequireSentence(Failure.Last);
            return;
        }

        // A square that its zone cuts may have its centre in the next zone, so the texts need not be the same.
        byte* text = stackalloc byte[Mgrs.TextSize];
        Require(centre.IsFinite && Mgrs.Instance.Write(Earth, centre, digits, text) == Status.Success, "the centre has a reference");
        var status = Mgrs.Instance.Read(Earth, MemoryMarshal.CreateReadOnlySpanFromNullTerminated(text), out var again, out int digitsAgain);
        Require(status == Status.Success && digitsAgain == digits, "that reference is read, with the same precision");
        Require(digits < 0 || (again - centre).Length <= Math.Pow(10, 5 - digits), "its centre lies within a square's side");
    }

    /// <summary>A file is refused with a cause, or gives heights that are missing or credible, at its corners too.</summary>
    public static void Gtx(byte[] input)
    {
        GeoidGrid grid;
        try
        {
            byte none = 0;
            fixed (byte* bytes = input)
            {
                grid = GeoidGrid.Load(bytes is null ? &none : bytes, input.Length);
            }
        }
        catch (SrmException refusal)
        {
            RequireSentence(refusal.Message);
            return;
        }

        double Header(int index) => BinaryPrimitives.ReadDoubleBigEndian(input.AsSpan(8 * index));
        for (double step = -1; step <= 5; step += 0.5)
        {
            double longitude = Math.IEEERemainder(Header(1) + (step * Header(3)), 360), latitude = Math.Clamp(Header(0) + (step * Header(2)), -90, 90);
            foreach (var (x, y) in new[] { (longitude, latitude), (longitude, Header(0)), (Header(1), latitude), (60 * step, 18 * step) })
            {
                Require(!(Math.Abs(grid.Separation(x, y)) > 1000), $"the height at {x}, {y} is within a kilometre");
            }
        }
    }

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
