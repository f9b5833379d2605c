namespace Srm;

public sealed unsafe partial class Transform
{
    /// <summary>Converts one point at an instant in place of the transform's own.</summary>
    public Coordinate3D Convert(Instant instant, Coordinate3D point)
    {
        Check(srm_transform_points_at(Native, &instant, 1, &point, &point, null), this);
        return point;
    }

    /// <summary>The same for a batch: a tick of a simulation.</summary>
    public void Convert(Instant instant, ReadOnlySpan<Coordinate3D> points, Span<Coordinate3D> results, Span<Region> regions = default)
    {
        nuint count = Count(points.Length, results, regions);
        fixed (Coordinate3D* input = &First(points), output = results)
        fixed (Region* verdicts = regions)
        {
            Check(srm_transform_points_at(Native, &instant, count, input, output, verdicts), this);
        }
    }

    /// <summary>Converts points, each at its own instant.</summary>
    public void Convert(ReadOnlySpan<Instant> instants, ReadOnlySpan<Coordinate3D> points, Span<Coordinate3D> results, Span<Region> regions = default)
    {
        nuint count = Count(points.Length, results, regions);
        Count(points.Length, instants.Length, nameof(instants));
        fixed (Instant* times = &First(instants))
        fixed (Coordinate3D* input = &First(points), output = results)
        fixed (Region* verdicts = regions)
        {
            Check(srm_transform_points_timed(Native, count, times, input, output, verdicts), this);
        }
    }

    /// <summary>Converts states at an instant in place of the transform's own.</summary>
    public void ConvertState(Instant instant, ReadOnlySpan<State> states, Span<State> results, Span<Region> regions = default)
    {
        nuint count = Count(states.Length, results, regions);
        fixed (State* input = &First(states), output = results)
        fixed (Region* verdicts = regions)
        {
            Check(srm_transform_states_at(Native, &instant, count, input, output, verdicts), this);
        }
    }

    /// <summary>The same with an instant for each state.</summary>
    public void ConvertState(ReadOnlySpan<Instant> instants, ReadOnlySpan<State> states, Span<State> results, Span<Region> regions = default)
    {
        nuint count = Count(states.Length, results, regions);
        Count(states.Length, instants.Length, nameof(instants));
        fixed (Instant* times = &First(instants))
        fixed (State* input = &First(states), output = results)
        fixed (Region* verdicts = regions)
        {
            Check(srm_transform_states_timed(Native, count, times, input, output, verdicts), this);
        }
    }

    /// <summary>Converts vectors at an instant in place of the transform's own.</summary>
    public void ConvertVector(Instant instant, ReadOnlySpan<Coordinate3D> at, ReadOnlySpan<Vector3D> vectors, Span<Vector3D> results)
    {
        Count(at.Length, vectors.Length, nameof(vectors));
        fixed (Coordinate3D* positions = &First(at))
        fixed (Vector3D* input = &First(vectors), output = results)
        {
            Check(srm_transform_vectors_at(Native, &instant, Count(at.Length, results), positions, input, output), this);
        }
    }

    /// <summary>Converts orientations at an instant in place of the transform's own.</summary>
    public void ConvertOrientation(Instant instant, ReadOnlySpan<Coordinate3D> at, ReadOnlySpan<Quaternion> orientations, Span<Quaternion> results)
    {
        Count(at.Length, orientations.Length, nameof(orientations));
        fixed (Coordinate3D* positions = &First(at))
        fixed (Quaternion* input = &First(orientations), output = results)
        {
            Check(srm_transform_orientations_at(Native, &instant, Count(at.Length, results), positions, input, output), this);
        }
    }
}
