namespace Srm.Engine.Numerics;

/// <summary>Carlson's symmetric elliptic integrals, by the duplication theorem (Carlson 1995).</summary>
internal static class Carlson
{
    // The series that end the duplication are wrong by about the sixth power of the arguments' relative spread.
    private const double Spread = 2e-3;
    private const int MostSteps = 40;

    /// <summary>R_F(x, y, z) and R_D(x, y, z) in the closed upper half plane. At most one of x and y is zero, and z is not.</summary>
    public static (Complex F, Complex D) Integrals(Complex x, Complex y, Complex z)
    {
        Complex tail = 0;
        double weight = 1;
        for (int i = 0; i < MostSteps && (x - z).Norm + (y - z).Norm > Spread * Spread * z.Norm; i++)
        {
            Complex rootX = x.UpperSqrt(), rootY = y.UpperSqrt(), rootZ = z.UpperSqrt();
            Complex lambda = (rootX * rootY) + (rootZ * (rootX + rootY));
            tail += weight / (rootZ * (z + lambda));
            weight /= 4;
            (x, y, z) = (0.25 * (x + lambda), 0.25 * (y + lambda), 0.25 * (z + lambda));
        }

        return (NearlyEqualF(x, y, z), (3 * tail) + (weight * NearlyEqualD(x, y, z)));
    }

    private static Complex NearlyEqualF(Complex x, Complex y, Complex z)
    {
        Complex mean = (x + y + z) / 3, dx = 1 - (x / mean), dy = 1 - (y / mean), dz = 0 - (dx + dy);
        Complex e2 = (dx * dy) - (dz * dz), e3 = dx * dy * dz;
        return (1 + ((1.0 / 14 * e3) + (e2 * ((1.0 / 24 * e2) - 0.1 - (3.0 / 44 * e3))))) / mean.UpperSqrt();
    }

    private static Complex NearlyEqualD(Complex x, Complex y, Complex z)
    {
        Complex mean = (x + y + (3 * z)) / 5, dx = 1 - (x / mean), dy = 1 - (y / mean), dz = -1.0 / 3 * (dx + dy);
        Complex xy = dx * dy, zz = dz * dz;
        Complex e2 = xy - (6 * zz), e3 = ((3 * xy) - (8 * zz)) * dz, e4 = 3 * (xy - zz) * zz, e5 = xy * zz * dz;
        Complex series = (e2 * ((9.0 / 88 * e2) - (3.0 / 14) - (9.0 / 52 * e3))) + (1.0 / 6 * e3) - (3.0 / 22 * e4) + (3.0 / 26 * e5);
        return (1 + series) / (mean * mean.UpperSqrt());
    }
}
