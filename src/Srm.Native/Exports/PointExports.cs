using Srm.Engine.Frames;
using Srm.Engine.Transforms;

namespace Srm.Native;

/// <summary>One component of each point, in separate arrays or in fields of your own records.</summary>
internal unsafe struct InputColumn
{
    /// <summary>Need not be aligned.</summary>
    [Const]
    public double* First;

    /// <summary>The bytes from one to the next. May be negative, or 0 to repeat one value.</summary>
    public nint Stride;
}

/// <summary>The same for results.</summary>
internal unsafe struct OutputColumn
{
    public double* First;

    public nint Stride;
}

/// <summary>
/// These calls allocate nothing and take no lock. A point gets the same bits from each of them, wherever it stands in a
/// batch. The arguments in and out may be the same, and region and regions may be NULL.
///
/// A bad point comes out as NaN with SRM_REGION_UNDEFINED, and never stops a batch: the rest are converted, and the call
/// returns the status of the first, with its index in the message. The status is SRM_STATUS_INVALID_SOURCE_COORDINATE,
/// or SRM_STATUS_INVALID_TARGET_COORDINATE for a point that the target frame cannot express. A longitude or azimuth
/// within a turn either way is accepted. In a frame with fewer than three components, the rest are 0.
/// </summary>
[Section(70, "Converting points")]
internal static unsafe class PointExports
{
    /// <summary>Converts one point.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_transform_point")]
    public static Status Point(TransformHandle transform, [Const] Coordinate3D* @in, Coordinate3D* @out, Region* region) =>
        transform.Transform is not { } found ? transform.Refuse()
        : @in is null || @out is null ? Guard.Null(@in is null ? "in" : "out")
        : found.Route.Convert(*(Vector3*)@in, ref *(Vector3*)@out, (Verdict*)region);

    /// <summary>Converts an array of points.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_transform_points")]
    public static Status Points(TransformHandle transform, nuint count, [Const] Coordinate3D* @in, Coordinate3D* @out, Region* regions) =>
        transform.Transform is not { } found ? transform.Refuse()
        : Guard.Arrays(@in, @out, count) is var status and not Status.Success ? status
        : Batch.Convert(found.Route, (nint)count, (Vector3*)@in, (Vector3*)@out, (Verdict*)regions);

    /// <summary>
    /// Converts points whose components lie anywhere in memory. A point's results may overwrite its own input, but
    /// not another point's.
    /// </summary>
    /// <param name="in">Three columns. The third may have a NULL first, and then reads as 0.</param>
    /// <param name="out">Three columns. The third may have a NULL first, and is then dropped.</param>
    [UnmanagedCallersOnly(EntryPoint = "srm_transform_points_strided")]
    public static Status PointsStrided(TransformHandle transform, nuint count, [Const] InputColumn* @in, [Const] OutputColumn* @out, Region* regions)
    {
        if (transform.Transform is not { } found)
        {
            return transform.Refuse();
        }

        var status = ReadColumns(@in, count, "in", out var input);
        return status != Status.Success || (status = ReadColumns(@out, count, out var output)) != Status.Success
            ? status
            : Batch.Convert(found.Route, (nint)count, input, output, (Verdict*)regions);
    }

    /// <summary>Converts one point between two frames, in radians, without a transform.</summary>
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

    /// <summary>Checks a caller's three columns.</summary>
    public static Status ReadColumns(InputColumn* given, nuint count, string argument, out Columns columns)
    {
        columns = given is null ? default : new(new(given[0].First, given[0].Stride), new(given[1].First, given[1].Stride), new(given[2].First, given[2].Stride));
        return given is null ? Guard.Null(argument)
            : count > 0 && (given[0].First is null || given[1].First is null)
            ? Failure.Report(Status.InvalidInput, $"The first or second column of {argument} is NULL; only the third may be.")
            : Guard.Array(given, count, argument);
    }

    private static Status ReadColumns(OutputColumn* given, nuint count, out Columns columns)
    {
        var status = ReadColumns((InputColumn*)given, count, "out", out columns);
        for (int i = 0; status == Status.Success && count > 1 && i < 3; i++)
        {
            if (given[i].First is not null && given[i].Stride is > -sizeof(double) and < sizeof(double))
            {
                return Failure.Report(Status.InvalidInput, $"A column of out has the stride {given[i].Stride}, so its results would overlap; strides are in bytes.");
            }
        }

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
