namespace Srm.Engine.Celestial;

/// <summary>Three right-handed unit axes as they turn, by their components in the ICRF.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly record struct Axes(Motion X, Motion Y, Motion Z)
{
    public static Axes Icrf => new(Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ);

    /// <summary>Takes a vector's components in the ICRF to those on these axes.</summary>
    public Matrix3 Matrix => new(X.Value, Y.Value, Z.Value);

    public Matrix3 Rate => new(X.Rate, Y.Rate, Z.Rate);

    /// <summary>x along the first direction, and z as near the second as that allows.</summary>
    public static Axes FromXZ(in Motion x, in Motion towardsZ)
    {
        Motion unit = x.Unit, y = towardsZ.Cross(unit).Unit;
        return new(unit, y, unit.Cross(y));
    }

    /// <summary>z along the first direction, and x as near the second as that allows.</summary>
    public static Axes FromZX(in Motion z, in Motion towardsX)
    {
        var (first, second, third) = FromXZ(z, towardsX);
        return new(third, -second, first);
    }

    /// <summary>These axes turned anticlockwise about their own x: R1 of the IERS Conventions.</summary>
    public Axes AboutX(Varying angle)
    {
        var (sin, cos) = angle.SinCos();
        return new(X, (cos * Y) + (sin * Z), (cos * Z) - (sin * Y));
    }

    public Axes AboutY(Varying angle)
    {
        var (sin, cos) = angle.SinCos();
        return new((cos * X) - (sin * Z), Y, (cos * Z) + (sin * X));
    }

    public Axes AboutZ(Varying angle)
    {
        var (sin, cos) = angle.SinCos();
        return new((cos * X) + (sin * Y), (cos * Y) - (sin * X), Z);
    }

    /// <summary>The vector that has these components on the axes.</summary>
    public Motion Compose(Varying x, Varying y, Varying z) => (x * X) + (y * Y) + (z * Z);

    /// <summary>The unit vector at a longitude and latitude on the axes.</summary>
    public Motion Towards(Varying longitude, Varying latitude) => AboutZ(longitude).AboutY(-latitude).X;

    /// <summary>A vector's components on the axes, and their rates as seen from the axes.</summary>
    public Motion Resolve(in Motion vector) => new(Matrix * vector.Value, (Matrix * vector.Rate) + (Rate * vector.Value));
}
