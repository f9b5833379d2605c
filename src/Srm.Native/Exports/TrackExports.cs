using Srm.Engine.Celestial;
using Srm.Engine.Frames;
using Srm.Engine.Time;
using Srm.Engine.Transforms;

namespace Srm.Native;

/// <summary>
/// These calls take an instant in place of the transform's own, and keep its other options. They give the bits that a
/// transform made for that instant would. Between frames in a fixed relation the instant is not looked at.
///
/// They allocate nothing and take no lock, and treat bad points as srm_transform_points does. A point whose instant is
/// refused is a bad point.
/// </summary>
[Section(72, "Converting at other instants, and with velocities")]
internal static unsafe class TrackExports
{
    /// <summary>Converts an array of points at one instant: a tick of a simulation.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_transform_points_at")]
    public static Status PointsAt(TransformHandle transform, [Const] InstantRecord* instant, nuint count, [Const] Coordinate3D* @in, Coordinate3D* @out, Region* regions) =>
        transform.Transform is not { } found ? transform.Refuse()
        : instant is null ? Guard.Null(nameof(instant))
        : Guard.Arrays(@in, @out, count) is var status and not Status.Success ? status
        : Tracks.PointsAt(found, instant->Value, (nint)count, (Vector3*)@in, (Vector3*)@out, (Verdict*)regions);

    /// <summary>Converts an array of points, each at its own instant.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_transform_track")]
    public static Status Track(TransformHandle transform, nuint count, [Const] InstantRecord* instants, [Const] Coordinate3D* @in, Coordinate3D* @out, Region* regions) =>
        Guard.Array(instants, count, nameof(instants)) is var status and not Status.Success ? status
        : Convert<TrackedPoint, Vector3>(transform, new((Instant*)instants, oneEach: true), count, @in, @out, regions);

    /// <summary>
    /// Converts positions with their velocities, each as seen from its own frame: the result has the terms for the
    /// frames' rotation and motion.
    /// </summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_transform_states")]
    public static Status States(TransformHandle transform, nuint count, [Const] State* @in, State* @out, Region* regions) =>
        Convert<TrackedState, Motion>(transform, default, count, @in, @out, regions);

    /// <summary>The same at another instant.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_transform_states_at")]
    public static Status StatesAt(TransformHandle transform, [Const] InstantRecord* instant, nuint count, [Const] State* @in, State* @out, Region* regions) =>
        instant is null ? Guard.Null(nameof(instant))
        : Convert<TrackedState, Motion>(transform, new((Instant*)instant, oneEach: false), count, @in, @out, regions);

    /// <summary>The same with an instant for each state.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_transform_state_track")]
    public static Status StateTrack(TransformHandle transform, nuint count, [Const] InstantRecord* instants, [Const] State* @in, State* @out, Region* regions) =>
        Guard.Array(instants, count, nameof(instants)) is var status and not Status.Success ? status
        : Convert<TrackedState, Motion>(transform, new((Instant*)instants, oneEach: true), count, @in, @out, regions);

    private static Status Convert<TKind, TValue>(TransformHandle transform, Instants instants, nuint count, void* input, void* output, Region* regions)
        where TKind : ITracked<TValue> where TValue : unmanaged =>
        transform.Transform is not { } found ? transform.Refuse()
        : Guard.Arrays((TValue*)input, (TValue*)output, count) is var status and not Status.Success ? status
        : Tracks.Convert<TKind, TValue>(found, instants, (nint)count, (TValue*)input, (TValue*)output, (Verdict*)regions);
}
