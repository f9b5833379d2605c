namespace Srm;

/// <summary>A position and a rotation, in a game engine's own axes and unit of length.</summary>
public readonly struct ScenePose(Vector3D position, Quaternion rotation)
{
    /// <summary>From the scene's origin.</summary>
    public Vector3D Position { get; } = position;

    /// <summary>The components are those of the engine's own quaternion.</summary>
    public Quaternion Rotation { get; } = rotation;
}
