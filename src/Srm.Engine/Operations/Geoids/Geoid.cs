using Srm.Engine.CoordinateSystems;
using Srm.Engine.Frames;
using Srm.Engine.Transforms;

namespace Srm.Engine.Operations;

/// <summary>A geoid grid with its datum: the geodetic frame that the grid's places and separations are given in.</summary>
internal sealed unsafe class Geoid : IGeoid
{
    private readonly GeoidGrid _grid;
    private readonly Frame _datum;

    public Geoid(GeoidGrid grid, Frame datum)
    {
        (_grid, _datum) = (grid, datum);
        if (datum.Shape.System is not Geodetic || !HasHeight(datum))
        {
            throw new SrmException(Status.InvalidSrf, $"A geoid's datum must be a 3D geodetic frame, such as GEODETIC_WGS_1984 for EGM96, not {datum.Text}.");
        }
    }

    /// <summary>The geoid's height above its datum's ellipsoid, below coordinates of any related frame. NaN for a bad one.</summary>
    public Status Separations(Frame frame, nint count, Vector3* coordinates, double* separations, bool isBatch)
    {
        var status = Route.Plan(frame, frame.Radians, _datum, _datum.Radians, out var route);
        if (status != Status.Success)
        {
            return status;
        }

        for (nint i = 0; i < count; i++)
        {
            Vector3 coordinate = coordinates[i], place = default;
            bool hasPlace = route.TryConvert(coordinate, ref place, null);
            separations[i] = _grid.Separation(place.X * AngleUnit.Degrees.UnitsPerRadian, place.Y * AngleUnit.Degrees.UnitsPerRadian);
            if (double.IsNaN(separations[i]) && status == Status.Success)
            {
                status = hasPlace ? RefusePlace(place) : route.Explain(coordinate);
                status = isBatch ? Failure.AtIndex(status, "Point", (nuint)i) : status;
            }
        }

        return status;
    }

    public Port Orthometric(Frame frame, Port port)
    {
        if (!HasHeight(frame))
        {
            throw new SrmException(
                Status.OperationUnsupported, $"Only a 3D geodetic, planetodetic or projected frame can have heights above a geoid, and {frame.Text} is not one.");
        }

        var datum = _datum.In(port.Unit);
        if (Route.Plan(frame, port with { ToHub = null, ToCartesian = port.HubToCartesian }, _datum, datum, out var route) != Status.Success)
        {
            throw new SrmException(Status.OperationUnsupported, $"{frame.Text} has no fixed relation to the geoid's datum, {_datum.Text}.");
        }

        // The route starts at the frame's hub, whose domain is geodetic.
        route.From = datum;
        var toHub = Stage.Chain(port.ToGeodetic, new HeightStage(_grid, route, isToEllipsoid: true));
        return port with
        {
            ToHub = toHub,
            ToCartesian = Stage.Chain(toHub, port.HubToCartesian),
            FromHub = Stage.Chain(new HeightStage(_grid, route, isToEllipsoid: false), port.FromHub),
            HasGeoid = true,
        };
    }

    private static bool HasHeight(Frame frame) => frame.Ellipsoid is not null && frame.Shape.Type.Id == CsType.ThreeD;

    private static Status RefusePlace(Vector3 place) => Failure.Report(
        Status.InvalidSourceCoordinate,
        $"Longitude {double.RadiansToDegrees(place.X):G10}, latitude {double.RadiansToDegrees(place.Y):G10} (degrees) is off the geoid grid, or in a hole of it.");
}
