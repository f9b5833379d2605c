using Srm.Engine.Frames;
using Srm.Engine.Transforms;

namespace Srm.Native;

/// <summary>
/// The standard's own operations, on one coordinate in radians. They treat it as srm_transform_point does, and region may
/// be NULL.
/// </summary>
[Section(72, "Converting without a transform")]
internal static unsafe class ChangeExports
{
    /// <summary>Converts a point between two frames in a fixed relation.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_change_coordinate_3d")]
    public static Status Change3D(Srf source, Srf target, [Const] Coordinate3D* @in, Coordinate3D* @out, Region* region) =>
        Change(source, target, (Vector3*)@in, (Vector3*)@out, region);

    /// <summary>The same between surface frames. A point that comes to lie off the target surface drops onto it along the vertical.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_change_coordinate_surface")]
    public static Status ChangeSurface(Srf source, Srf target, [Const] CoordinateSurface* @in, CoordinateSurface* @out, Region* region) =>
        ChangePair(source, target, CsType.Surface, (Vector2D*)@in, (Vector2D*)@out, region);

    /// <summary>The same between 2D frames.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_change_coordinate_2d")]
    public static Status Change2D(Srf source, Srf target, [Const] Coordinate2D* @in, Coordinate2D* @out, Region* region) =>
        ChangePair(source, target, CsType.TwoD, (Vector2D*)@in, (Vector2D*)@out, region);

    /// <summary>Drops a coordinate of a 3D frame onto the frame's induced surface (8.4.3).</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_coordinate_to_surface")]
    public static Status ToSurface(Srf srf, [Const] Coordinate3D* @in, CoordinateSurface* @out)
    {
        var status = @in is null || @out is null ? Guard.Null(@in is null ? "in" : "out") : CheckInducing(srf, *(Vector3*)@in);
        if (@in is not null && @out is not null)
        {
            @out->Euclidean = status == Status.Success ? new() { X = @in->Euclidean.X, Y = @in->Euclidean.Y } : new() { X = double.NaN, Y = double.NaN };
        }

        return status;
    }

    /// <summary>Gives the coordinate, in a 3D frame, of a point of the frame's induced surface.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_coordinate_from_surface")]
    public static Status FromSurface(Srf srf, [Const] CoordinateSurface* @in, Coordinate3D* @out)
    {
        if (@in is null || @out is null)
        {
            return Guard.Null(@in is null ? "in" : "out");
        }

        var point = new Vector3(@in->Euclidean.X, @in->Euclidean.Y, 0);
        var status = CheckInducing(srf, point);
        *(Vector3*)@out = status == Status.Success ? point : Vector3.NaN;
        return status;
    }

    // The route's address is never taken here, so the compiler keeps just the parts that are used, in registers.
    [MethodImpl(AggressiveInlining)]
    private static Status Change(Srf source, Srf target, Vector3* input, Vector3* output, Region* region) =>
        source.Frame is { } from && target.Frame is { } to && input is not null && output is not null
        && Route.TryPlan(from, from.Radians, to, to.Radians, out var route) && route.TryUsual(*input, ref *output, (Verdict*)region)
            ? Status.Success
            : ChangeUnusual(source, target, input, output, region);

    [MethodImpl(NoInlining)]
    private static Status ChangeUnusual(Srf source, Srf target, Vector3* input, Vector3* output, Region* region) =>
        source.Frame is not { } from ? source.Refuse(nameof(source), Status.InvalidSourceSrf)
        : target.Frame is not { } to ? target.Refuse(nameof(target))
        : input is null || output is null ? Guard.Null(input is null ? "in" : "out")
        : Route.Plan(from, from.Radians, to, to.Radians, out var route) is var status and not Status.Success ? status
        : route.Convert(*input, ref *output, (Verdict*)region);

    private static Status ChangePair(Srf source, Srf target, CsType type, Vector2D* input, Vector2D* output, Region* region)
    {
        if (input is null || output is null)
        {
            return Guard.Null(input is null ? "in" : "out");
        }

        var misfit = source.Frame is { } from && from.Shape.Type.Id != type ? from : target.Frame is { } to && to.Shape.Type.Id != type ? to : null;
        if (misfit is not null)
        {
            return Failure.Report(
                misfit == source.Frame ? Status.InvalidSourceSrf : Status.InvalidSrf,
                $"{misfit.Text} is not a {(type == CsType.Surface ? "surface frame; make one with srm_srf_create_surface" : "2D frame; use srm_change_coordinate_3d")}.");
        }

        Vector3 point = new(input->X, input->Y, 0), image = Vector3.NaN;
        var status = Change(source, target, &point, &image, region);
        *output = new() { X = image.X, Y = image.Y };
        return status;
    }

    private static Status CheckInducing(Srf srf, Vector3 point) =>
        srf.Frame is not { } frame ? srf.Refuse(nameof(srf))
        : !frame.Shape.InducesSurface ? Failure.Report(Status.OperationUnsupported, $"{frame.Text} is not a 3D frame with a vertical component, so it induces no surface.")
        : frame.Radians.Domain.Holds(point) ? Status.Success : frame.Radians.Domain.Refuse(point);
}
