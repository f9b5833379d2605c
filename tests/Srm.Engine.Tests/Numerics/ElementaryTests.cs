namespace Srm.Engine.Tests.Numerics;

/// <summary>Errors in ulps, against Taylor series summed to 400 bits.</summary>
public class ElementaryTests
{
    private const int Samples = 4000;

    [Theory]
    [InlineData(false, 1.5)]
    [InlineData(true, 2)]
    public void Sine_and_cosine(bool inDegrees, double bound)
    {
        var unit = inDegrees ? AngleUnit.Degrees : AngleUnit.Radians;
        Measure($"sine and cosine, {(inDegrees ? "degrees" : "radians")}", bound, random =>
        {
            // Half lie just beside a multiple of a right angle, where the reduction is put to the test.
            double x = random.Next(2) == 0 ? random.Between(-unit.Turn, unit.Turn) : (random.Next(-4, 5) + Small(random)) * unit.Quarter;
            var (sin, cos) = Scalar.SinCos(x, unit);
            var exact = (inDegrees ? Exact.Pi * x / 180 : x).SinCos();
            return Math.Max(Ulps(sin, exact.Sin - sin), Ulps(cos, exact.Cos - cos));
        });
    }

    [Theory]
    [InlineData(false, 2.5)]
    [InlineData(true, 3.5)]
    public void Arctangent(bool inDegrees, double bound) => Measure($"arctangent, {(inDegrees ? "degrees" : "radians")}", bound, random =>
    {
        double x = random.Between(-1, 1), y = random.Next(4) == 0 ? Small(random) : random.Between(-1, 1);
        var unit = inDegrees ? AngleUnit.Degrees : AngleUnit.Radians;
        double angle = Trigonometry.Atan2<Lane1>(y, x, unit).Value;
        var (sin, cos) = (inDegrees ? Exact.Pi * angle / 180 : angle).SinCos();
        Assert.True((double)((cos * x) + (sin * y)) > 0);
        return Ulps(angle, ((cos * y) - (sin * x)) * (unit.UnitsPerRadian / double.Hypot(x, y)));
    });

    [Fact]
    public void Logarithm() => Measure("logarithm", 1.5, random =>
    {
        double x = Math.Exp(random.Next(2) == 0 ? random.Between(-40, 40) : Small(random) * 8), y = Scalar.Log(x);
        return Ulps(y, (((Exact)(-y)).Exp() * x) - 1);
    });

    [Fact]
    public void Logarithm_of_one_plus() => Measure("log(1 + x)", 2.5, random =>
    {
        double x = random.Next(2) == 0 ? random.Between(-0.9, 4) : Small(random), y = Scalar.Log1P(x);
        return Ulps(y, (((Exact)(-y)).Exp() * ((Exact)x + 1)) - 1);
    });

    [Fact]
    public void Exponential_function() => Measure("exponential", 1.5, random =>
    {
        double x = random.Between(-40, 40);
        return Ulps(Scalar.Exp(x), ((Exact)x).Exp() - Scalar.Exp(x));
    });

    [Fact]
    public void Exponential_minus_one() => Measure("exp(x) - 1", 2.5, random =>
    {
        double x = random.Next(2) == 0 ? random.Between(-4, 4) : Small(random);
        return Ulps(Scalar.ExpM1(x), ((Exact)x).Exp() - 1 - Scalar.ExpM1(x));
    });

    [Fact]
    public void Hyperbolic_sine_and_cosine() => Measure("sinh and cosh", 3, random =>
    {
        double x = random.Next(2) == 0 ? random.Between(-4, 4) : Small(random);
        var (sinh, cosh) = Exponential.SinhCosh<Lane1>(x);
        Exact up = ((Exact)x).Exp(), down = ((Exact)(-x)).Exp();
        return Math.Max(Ulps(sinh.Value, ((up - down) / 2) - sinh.Value), Ulps(cosh.Value, ((up + down) / 2) - cosh.Value));
    });

    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(90, 1, 0)]
    [InlineData(180, 0, -1)]
    [InlineData(-90, -1, 0)]
    public void Right_angles_in_degrees_are_exact(double degrees, double sin, double cos)
    {
        Assert.Equal((sin, cos), Scalar.SinCos(degrees, AngleUnit.Degrees));
        Assert.Equal((sin, cos), Scalar.SinCos(degrees - 360, AngleUnit.Degrees));
        Assert.Equal(degrees, Trigonometry.Atan2<Lane1>(sin, cos, AngleUnit.Degrees).Value);
    }

    [Fact]
    public void The_edges_follow_the_standard_and_nan_comes_through()
    {
        Assert.Equal([0, 0, Math.PI, Math.PI / 4], [Scalar.Atan2(0, 0), Scalar.Atan2(-0.0, -0.0), Scalar.Atan2(-0.0, -1), Scalar.Atan2(1e-300, 1e-300)]);
        Assert.All(
            [Scalar.Atan2(double.NaN, 1), Scalar.Atan2(1, double.NaN), Scalar.SinCos(double.NaN).Cos, Scalar.Log(double.NaN), Scalar.Exp(double.NaN)],
            result => Assert.True(double.IsNaN(result)));
    }

    private static double Small(Random random) => random.Between(-1, 1) * Math.Pow(2, random.Between(-40, 0));

    private static double Ulps(double value, Exact error) => Math.Abs((double)error) / (Math.BitIncrement(Math.Abs(value)) - Math.Abs(value));

    private static void Measure(string what, double bound, Func<Random, double> error)
    {
        var random = new Random(18026);
        var worst = new Worst($"ulps: {what}");
        for (int i = 0; i < Samples; i++)
        {
            worst.Add(error(random), i);
        }

        worst.AtMost(bound);
    }
}
