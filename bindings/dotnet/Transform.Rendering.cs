namespace Srm;

public sealed unsafe partial class Transform
{
    /// <summary>Converts points for a vertex buffer, each rounded once to single precision.</summary>
    public void ConvertToFloat(ReadOnlySpan<Coordinate3D> points, Span<Vector3F> results, Span<Region> regions = default)
    {
        fixed (Coordinate3D* input = &First(points))
        fixed (Vector3F* output = results)
        fixed (Region* verdicts = regions)
        {
            Check(srm_transform_points_float(Native, Count(points.Length, results.Length, regions), input, output, verdicts), this);
        }
    }

    /// <summary>Gives a transform between two 3D Cartesian frames as a matrix.</summary>
    public Matrix4X4 ToMatrix()
    {
        Matrix4X4 matrix;
        Check(srm_transform_to_matrix(Native, &matrix), this);
        return matrix;
    }
}
