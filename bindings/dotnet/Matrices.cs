namespace Srm;

public partial struct Matrix3x3
{
    /// <summary>An element. Rows and columns count from 0.</summary>
    public double this[int row, int column]
    {
        readonly get => ByRows[Matrices.Index(row, column, 3)];
        set => ByRows[Matrices.Index(row, column, 3)] = value;
    }
}

public partial struct Matrix4x4
{
    /// <summary>An element. Rows and columns count from 0.</summary>
    public double this[int row, int column]
    {
        readonly get => ByRows[Matrices.Index(row, column, 4)];
        set => ByRows[Matrices.Index(row, column, 4)] = value;
    }
}

internal static class Matrices
{
    public static int Index(int row, int column, int size) => (uint)row < size && (uint)column < size
        ? (row * size) + column
        : throw new ArgumentOutOfRangeException((uint)row < size ? nameof(column) : nameof(row), $"It must be from 0 to {size - 1}.");
}
