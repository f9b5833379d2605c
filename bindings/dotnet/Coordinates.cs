namespace Srm;

public partial struct Coordinate3D
{
    /// <summary>Takes the components in the standard's order: longitude comes before latitude.</summary>
    public Coordinate3D(double first, double second, double third = 0) => Euclidean = new(first, second, third);

    /// <summary>A component, counted from 0.</summary>
    public double this[int index]
    {
        readonly get => Components[index];
        set => Components[index] = value;
    }

    /// <summary>Gives the components.</summary>
    public readonly void Deconstruct(out double first, out double second, out double third) => (first, second, third) = Euclidean;

    /// <inheritdoc/>
    public override readonly string ToString() => Euclidean.ToString();
}

public partial struct CoordinateSurface
{
    /// <summary>Takes the components in the standard's order.</summary>
    public CoordinateSurface(double first, double second) => Euclidean = new(first, second);

    /// <summary>A component, counted from 0.</summary>
    public double this[int index]
    {
        readonly get => Components[index];
        set => Components[index] = value;
    }

    /// <summary>Gives the components.</summary>
    public readonly void Deconstruct(out double first, out double second) => (first, second) = Euclidean;

    /// <inheritdoc/>
    public override readonly string ToString() => Euclidean.ToString();
}

public partial struct Coordinate2D
{
    /// <summary>Takes the components in the standard's order.</summary>
    public Coordinate2D(double first, double second) => Euclidean = new(first, second);

    /// <summary>A component, counted from 0.</summary>
    public double this[int index]
    {
        readonly get => Components[index];
        set => Components[index] = value;
    }

    /// <summary>Gives the components.</summary>
    public readonly void Deconstruct(out double first, out double second) => (first, second) = Euclidean;

    /// <inheritdoc/>
    public override readonly string ToString() => Euclidean.ToString();
}

public partial struct Vector3D
{
    /// <summary>Takes the components.</summary>
    public Vector3D(double x, double y, double z) => (X, Y, Z) = (x, y, z);

    /// <summary>Gives the components.</summary>
    public readonly void Deconstruct(out double x, out double y, out double z) => (x, y, z) = (X, Y, Z);

    /// <inheritdoc/>
    public override readonly string ToString() => FormattableString.Invariant($"({X:R}, {Y:R}, {Z:R})");
}

public partial struct Vector2D
{
    /// <summary>Takes the components.</summary>
    public Vector2D(double x, double y) => (X, Y) = (x, y);

    /// <summary>Gives the components.</summary>
    public readonly void Deconstruct(out double x, out double y) => (x, y) = (X, Y);

    /// <inheritdoc/>
    public override readonly string ToString() => FormattableString.Invariant($"({X:R}, {Y:R})");
}
