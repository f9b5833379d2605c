namespace Srm.Engine.Tests.Support;

/// <summary>Three <see cref="Exact"/> numbers: the reference for geometry.</summary>
internal readonly record struct ExactVector(Exact X, Exact Y, Exact Z)
{
    public static implicit operator ExactVector(Vector3 v) => new(v.X, v.Y, v.Z);

    public static ExactVector operator +(ExactVector a, ExactVector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static ExactVector operator -(ExactVector a, ExactVector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static ExactVector operator *(Exact s, ExactVector a) => new(s * a.X, s * a.Y, s * a.Z);

    /// <summary>The unit vector at a longitude and a latitude in radians.</summary>
    public static ExactVector Towards(Exact longitude, Exact latitude)
    {
        var (lambda, phi) = (longitude.SinCos(), latitude.SinCos());
        return new(phi.Cos * lambda.Cos, phi.Cos * lambda.Sin, phi.Sin);
    }

    public Exact Dot(ExactVector b) => (X * b.X) + (Y * b.Y) + (Z * b.Z);

    public ExactVector Cross(ExactVector b) => new((Y * b.Z) - (Z * b.Y), (Z * b.X) - (X * b.Z), (X * b.Y) - (Y * b.X));

    public double DistanceTo(ExactVector b) => Math.Sqrt((double)(this - b).Dot(this - b));
}
