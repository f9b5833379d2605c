using System.Runtime.InteropServices;
using System.Text;
using Srm.Engine;
using Srm.Engine.Data;
using Srm.Engine.Operations;
using static Fuzz.FrameTarget;
using static Fuzz.Target;

namespace Fuzz;

/// <summary>Text is refused with a cause, or names a square whose centre has that reference.</summary>
internal static unsafe class MgrsTarget
{
    public static void Run(byte[] input)
    {
        if (Mgrs.Instance.Read(Earth, input, out var centre, out int digits) != Status.Success)
        {
            RequireSentence(Failure.Last);
            return;
        }

        byte* room = stackalloc byte[Mgrs.TextSize];
        Require(centre.IsFinite && Mgrs.Instance.Write(Earth, centre, digits, room) == Status.Success, "the centre has a reference");
        var text = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(room);
        var status = Mgrs.Instance.Read(Earth, text, out var again, out int digitsAgain);
        Require(status == Status.Success && digitsAgain == digits, "that reference is read, with the same precision");
        Require(digits < 0 || (again - centre).Length <= Math.Pow(10, 5 - digits), "its centre lies within a square's side");

        // A square that its grid zone cuts may have its centre in the next.
        var (given, written) = (Parts(input), Parts(text));
        Require(given.Zone != written.Zone || given.Square == written.Square, $"it is written as it was given, not as {written}");
    }

    private static (string Zone, string Square) Parts(ReadOnlySpan<byte> reference)
    {
        string text = string.Concat(Encoding.ASCII.GetString(reference).Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant().TrimStart('0');
        int squareAt = text.AsSpan().IndexOfAnyInRange('A', 'Z') + 1;
        return (text[..squareAt], text[squareAt..]);
    }
}
