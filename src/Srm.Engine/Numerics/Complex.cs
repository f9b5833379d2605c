namespace Srm.Engine.Numerics;

/// <summary>A complex number. <c>System.Numerics.Complex</c> calls the C library, whose bits vary.</summary>
internal readonly record struct Complex(double Re, double Im)
{
    public double Norm => (Re * Re) + (Im * Im);

    public double Abs => Math.Sqrt(Norm);

    public double Arg => Scalar.Atan2(Im, Re);

    public static implicit operator Complex(double re) => new(re, 0);

    public static Complex operator +(Complex a, Complex b) => new(a.Re + b.Re, a.Im + b.Im);

    public static Complex operator -(Complex a, Complex b) => new(a.Re - b.Re, a.Im - b.Im);

    public static Complex operator *(double s, Complex a) => new(s * a.Re, s * a.Im);

    public static Complex operator *(Complex a, Complex b) => new((a.Re * b.Re) - (a.Im * b.Im), (a.Re * b.Im) + (a.Im * b.Re));

    public static Complex operator /(Complex a, Complex b) =>
        new(((a.Re * b.Re) + (a.Im * b.Im)) / b.Norm, ((a.Im * b.Re) - (a.Re * b.Im)) / b.Norm);

    public static Complex Polar(double abs, (double Sin, double Cos) arg) => new(abs * arg.Cos, abs * arg.Sin);

    /// <summary>The root of a number of the closed upper half plane: rounding cannot take it across the cut.</summary>
    public Complex UpperSqrt()
    {
        double larger = Math.Sqrt((Abs + Math.Abs(Re)) / 2), smaller = larger == 0 ? 0 : Math.Abs(Im) / (2 * larger);
        return Re >= 0 ? new(larger, smaller) : new(smaller, larger);
    }
}
