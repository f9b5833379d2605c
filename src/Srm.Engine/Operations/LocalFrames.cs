using Srm.Engine.Frames;
using Srm.Engine.Transforms;

namespace Srm.Engine.Operations;

/// <summary>Local tangent frames (8.4.4) and object frames (8.4.2). Angles are in radians.</summary>
internal static class LocalFrames
{
    /// <summary>The map from the tangent frame at a coordinate to the Cartesian coordinates of the frame's ORM.</summary>
    public static Status Tangent(Frame frame, Vector3 at, out Affine placement) => Place(frame, at, Quaternion.Identity, out placement);

    /// <summary>
    /// The frame of a body, whose orientation is given in the tangent frame at its position. It is placed in the ORM
    /// itself, so it keeps no parent alive and a chain of any depth is one affine map. It is built from its text, which
    /// therefore gives the same bits again.
    /// </summary>
    public static Frame OfObject(Frame parent, Vector3 position, in Quaternion orientation)
    {
        var (orm, turn) = (parent.Orm, orientation.Unit);
        if (orm.Dimension != 3)
        {
            throw new SrmException(Status.OperationUnsupported, $"An object or tangent frame needs a parent in 3D space, and {parent.Text} is {orm.Dimension}D.");
        }

        if (!turn.IsFinite)
        {
            throw SrmException.InvalidInput(OrientationForm.BadQuaternion);
        }

        if (Place(parent, position, turn, out var placement) is var status and not Status.Success)
        {
            throw new SrmException(status, Failure.Last);
        }

        var axes = placement.Matrix.Transposed;
        string model = orm.Rt is { } rt ? $"orm={orm.Row!.Value.Label},rt={rt.Label}" : orm.IsDynamic ? $"orm={orm.Name}" : orm.Name;
        return FrameText.Read($"LOCOCENTRIC_EUCLIDEAN_3D:{model},lococentre={Format(placement.To)},primary_axis={Format(axes.Row1)},secondary_axis={Format(axes.Row2)}");

        static string Format(Vector3 v) => $"{ItemValue.Format(v.X)}/{ItemValue.Format(v.Y)}/{ItemValue.Format(v.Z)}";
    }

    private static Status Place(Frame frame, Vector3 at, in Quaternion orientation, out Affine placement)
    {
        placement = default;
        if (Measures.ToCartesian(frame, at, Status.InvalidSourceCoordinate, out var origin) is var status and not Status.Success)
        {
            return status;
        }

        var turn = new Tangents(frame, frame.Radians, orientation).At(at);
        if (!turn.IsFinite)
        {
            return Tangents.Refuse(frame, at, Status.InvalidSourceCoordinate);
        }

        placement = new(turn.Matrix, default, origin);
        placement = frame.InOrm is { } local ? placement.Then(local.Outward) : placement;
        return Status.Success;
    }
}
