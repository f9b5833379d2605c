using System.Numerics;

namespace Srm.Engine.Tests.Support;

/// <summary>A number with 400 binary places: the reference for the elementary functions, by their Taylor series.</summary>
internal readonly record struct Exact(BigInteger Scaled)
{
    private const int Places = 400;

    // Machin's formula.
    public static Exact Pi { get; } = (16 * ArcCot(5)) - (4 * ArcCot(239));

    public static implicit operator Exact(double x) =>
        x == 0 ? default : new(new BigInteger(Math.ScaleB(x, 52 - Math.ILogB(x))) << (Places + Math.ILogB(x) - 52));

    public static explicit operator double(Exact x) => Math.ScaleB((double)x.Scaled, -Places);

    public static Exact operator +(Exact a, Exact b) => new(a.Scaled + b.Scaled);

    public static Exact operator -(Exact a, Exact b) => new(a.Scaled - b.Scaled);

    public static Exact operator *(Exact a, Exact b) => new((a.Scaled * b.Scaled) >> Places);

    public static Exact operator /(Exact a, int b) => new(a.Scaled / b);

    public Exact Exp() => Terms().Aggregate((a, b) => a + b);

    public (Exact Sin, Exact Cos) SinCos()
    {
        var sums = new Exact[4];
        foreach (var (k, term) in Terms().Index())
        {
            sums[k % 4] += term;
        }

        return (sums[1] - sums[3], sums[0] - sums[2]);
    }

    private IEnumerable<Exact> Terms()
    {
        Exact term = 1;
        for (int k = 1; BigInteger.Abs(term.Scaled) > 1; k++)
        {
            yield return term;
            term = term * this / k;
        }
    }

    private static Exact ArcCot(int n)
    {
        Exact sum = 0, power = (Exact)1 / n;
        for (int k = 1; !power.Scaled.IsZero; k += 2)
        {
            sum += power / k;
            power /= -n * n;
        }

        return sum;
    }
}
