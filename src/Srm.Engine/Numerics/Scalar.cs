namespace Srm.Engine.Numerics;

/// <summary>
/// The elementary functions for plain doubles, in radians. The engine never calls the C library's, whose bits
/// differ from one system to the next.
/// </summary>
internal static class Scalar
{
    public static (double Sin, double Cos) SinCos(double angle) => SinCos(angle, AngleUnit.Radians);

    public static (double Sin, double Cos) SinCos(double angle, in AngleUnit unit)
    {
        var (sin, cos) = Trigonometry.SinCos<Lane1>(angle, unit);
        return (sin.Value, cos.Value);
    }

    public static double Atan2(double y, double x) => Trigonometry.Atan2<Lane1>(y, x, AngleUnit.Radians).Value;

    public static double Log(double x) => Exponential.Log<Lane1>(x).Value;

    public static double Log1P(double x) => Exponential.Log1P<Lane1>(x).Value;

    public static double Exp(double x) => Exponential.Exp<Lane1>(x).Value;

    public static double ExpM1(double x) => Exponential.ExpM1<Lane1>(x).Value;

    public static double Hypot(double x, double y) => Lanes.Hypot<Lane1>(x, y).Value;

    public static double Atanh(double x) => Math.CopySign(Log1P(2 * Math.Abs(x) / (1 - Math.Abs(x))) / 2, x);

    public static double Asinh(double x) => Math.CopySign(Log1P(Math.Abs(x) + (x * x / (1 + Hypot(1, x)))), x);
}
