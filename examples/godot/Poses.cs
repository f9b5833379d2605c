using Godot;

/// <summary>From the library's doubles to Godot's floats. The axes are Godot's already.</summary>
public static class Poses
{
    public static Transform3D ToGodot(this Srm.ScenePose pose)
    {
        var (p, q) = (pose.Position, pose.Rotation);
        return new(new Basis(new Quaternion((float)q.X, (float)q.Y, (float)q.Z, (float)q.W)), new Vector3((float)p.X, (float)p.Y, (float)p.Z));
    }
}
