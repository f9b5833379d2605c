namespace Srm;

public sealed unsafe partial class Transform
{
    private delegate Status EntityCall<TIn, TOut>(TransformHandle transform, nuint count, TIn* input, TOut* output, Region* regions) where TIn : unmanaged where TOut : unmanaged;

    /// <summary>Converts a direction or a vector quantity. It refers to the local tangent frame at its position in the source.</summary>
    public Vector3D ConvertVector(Coordinate3D at, Vector3D vector)
    {
        Check(srm_transform_vectors(Native, 1, &at, &vector, &vector), this);
        return vector;
    }

    /// <summary>The same for a batch.</summary>
    public void ConvertVectors(ReadOnlySpan<Coordinate3D> at, ReadOnlySpan<Vector3D> vectors, Span<Vector3D> results)
    {
        Count(at.Length, vectors.Length, nameof(vectors));
        fixed (Coordinate3D* first = &First(at))
        fixed (Vector3D* second = &First(vectors))
        fixed (Vector3D* output = results)
        {
            Check(srm_transform_vectors(Native, Count(at.Length, results.Length, nameof(results)), first, second, output), this);
        }
    }

    /// <summary>Converts the orientation of a body at a position in the source.</summary>
    public Quaternion ConvertOrientation(Coordinate3D at, Quaternion orientation)
    {
        Check(srm_transform_orientations(Native, 1, &at, &orientation, &orientation), this);
        return orientation;
    }

    /// <summary>The same for a batch.</summary>
    public void ConvertOrientations(ReadOnlySpan<Coordinate3D> at, ReadOnlySpan<Quaternion> orientations, Span<Quaternion> results)
    {
        Count(at.Length, orientations.Length, nameof(orientations));
        fixed (Coordinate3D* first = &First(at))
        fixed (Quaternion* second = &First(orientations))
        fixed (Quaternion* output = results)
        {
            Check(srm_transform_orientations(Native, Count(at.Length, results.Length, nameof(results)), first, second, output), this);
        }
    }

    /// <summary>Converts whole entities between frames in a fixed relation.</summary>
    public void ConvertEntities(ReadOnlySpan<EntityState> states, Span<EntityState> results) => Entities(srm_transform_entities, states, results);

    /// <summary>The same from DIS states. The source is geocentric.</summary>
    public void ConvertEntities(ReadOnlySpan<DisState> states, Span<EntityState> results) => Entities(srm_transform_dis_to_entities, states, results);

    /// <summary>The same to DIS states. The target is geocentric.</summary>
    public void ConvertEntities(ReadOnlySpan<EntityState> states, Span<DisState> results) => Entities(srm_transform_entities_to_dis, states, results);

    /// <summary>Gives heading, pitch and roll. The source is geocentric and the target geodetic.</summary>
    public void ConvertEntities(ReadOnlySpan<DisState> states, Span<GeodeticState> results) => Entities(srm_transform_dis_to_geodetic_states, states, results);

    /// <summary>Takes heading, pitch and roll. The source is geodetic and the target geocentric.</summary>
    public void ConvertEntities(ReadOnlySpan<GeodeticState> states, Span<DisState> results) => Entities(srm_transform_geodetic_states_to_dis, states, results);

    private void Entities<TIn, TOut>(EntityCall<TIn, TOut> call, ReadOnlySpan<TIn> states, Span<TOut> results) where TIn : unmanaged where TOut : unmanaged
    {
        fixed (TIn* input = &First(states))
        fixed (TOut* output = results)
        {
            Check(call(Native, Count(states.Length, results.Length, nameof(results)), input, output, null), this);
        }
    }
}
