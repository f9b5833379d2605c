namespace Srm;

public sealed unsafe partial class Frame
{
    /// <summary>Makes the local tangent frame at a point.</summary>
    public Frame CreateTangent(Coordinate3D position)
    {
        SrfHandle result;
        Check(srm_srf_create_tangent(Native, &position, &result), this);
        return new(result);
    }

    /// <summary>Makes the frame of a body, from its orientation in the tangent frame at its position.</summary>
    public Frame CreateObject(Coordinate3D position, Quaternion orientation)
    {
        SrfHandle result;
        Check(srm_srf_create_object(Native, &position, &orientation, &result), this);
        return new(result);
    }

    /// <summary>The origin and axes of the local tangent frame at a point, in the ORM's Cartesian coordinates.</summary>
    public TangentFrame TangentAt(Coordinate3D point)
    {
        TangentFrame result;
        Check(srm_tangent_frames(Native, 1, &point, &result), this);
        return result;
    }

    /// <summary>The same for a batch.</summary>
    public void TangentAt(ReadOnlySpan<Coordinate3D> points, Span<TangentFrame> results)
    {
        fixed (Coordinate3D* input = &First(points))
        fixed (TangentFrame* output = results)
        {
            Check(srm_tangent_frames(Native, Count(points.Length, results.Length, nameof(results)), input, output), this);
        }
    }

    /// <summary>The length of the straight line to a point of this frame, or of another.</summary>
    public double EuclideanDistance(Coordinate3D from, Coordinate3D to, Frame? toFrame = null)
    {
        double result;
        Check(srm_euclidean_distances(Native, (toFrame ?? this).Native, 1, &from, &to, &result), this, toFrame);
        return result;
    }

    /// <summary>The same for a batch.</summary>
    public void EuclideanDistance(ReadOnlySpan<Coordinate3D> from, ReadOnlySpan<Coordinate3D> to, Span<double> results, Frame? toFrame = null)
    {
        Count(from.Length, to.Length, nameof(to));
        fixed (Coordinate3D* first = &First(from))
        fixed (Coordinate3D* second = &First(to))
        fixed (double* output = results)
        {
            Check(srm_euclidean_distances(Native, (toFrame ?? this).Native, Count(from.Length, results.Length, nameof(results)), first, second, output), this, toFrame);
        }
    }

    /// <summary>This projection's distortion and convergence at one of its points, or at a point of another frame.</summary>
    public PointFactors MapFactorsAt(Coordinate3D point, Frame? pointFrame = null)
    {
        PointFactors result;
        Check(srm_map_factors(Native, (pointFrame ?? this).Native, 1, &point, &result), this, pointFrame);
        return result;
    }

    /// <summary>The same for a batch.</summary>
    public void MapFactorsAt(ReadOnlySpan<Coordinate3D> points, Span<PointFactors> results, Frame? pointFrame = null)
    {
        fixed (Coordinate3D* input = &First(points))
        fixed (PointFactors* output = results)
        {
            Check(srm_map_factors(Native, (pointFrame ?? this).Native, Count(points.Length, results.Length, nameof(results)), input, output), this, pointFrame);
        }
    }

    /// <summary>The azimuth of the straight line between two points of this map, clockwise from map north.</summary>
    public double MapAzimuth(Coordinate3D from, Coordinate3D to)
    {
        double result;
        Check(srm_map_azimuths(Native, 1, &from, &to, &result), this);
        return result;
    }

    /// <summary>The same for a batch.</summary>
    public void MapAzimuth(ReadOnlySpan<Coordinate3D> from, ReadOnlySpan<Coordinate3D> to, Span<double> results)
    {
        Count(from.Length, to.Length, nameof(to));
        fixed (Coordinate3D* first = &First(from))
        fixed (Coordinate3D* second = &First(to))
        fixed (double* output = results)
        {
            Check(srm_map_azimuths(Native, Count(from.Length, results.Length, nameof(results)), first, second, output), this);
        }
    }
}
