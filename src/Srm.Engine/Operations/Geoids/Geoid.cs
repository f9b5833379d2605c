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

    /// <summary>Changes the height of a geodetic coordinate, which may be on another ORM than the geoid's datum.</summary>
    private sealed class HeightStage(GeoidGrid grid, Route toDatum, bool isToEllipsoid) : Stage
    {
        // Across a datum shift the two heights change in step to 1e-4 or better, which is what each pass leaves of the error.
        private const int Passes = 4;

        private readonly double _degreesPerUnit = 90 / toDatum.To.Unit.Quarter, _scale = toDatum.Shifts ? toDatum.Shift.Matrix.Row1.Length : 1;

        public override string Name => isToEllipsoid ? "orthometric to ellipsoidal height" : "ellipsoidal to orthometric height";

        public override bool TryRun(in Vector3 point, ref Vector3 image)
        {
            var result = point;
            Rescue(ref result);
            image = result.IsFinite ? result : image;
            return result.IsFinite;
        }

        protected override void Rescue(ref Vector3 point)
        {
            double height = Height(point.X, point.Y, point.Z);
            point = double.IsNaN(height) ? Vector3.NaN : point with { Z = height };
        }

        public override void Run(ref Block block)
        {
            double* longitudes = block.Rows, latitudes = longitudes + Block.Capacity, heights = latitudes + Block.Capacity;
            for (int i = 0; i < block.Count; i++)
            {
                heights[i] = Height(longitudes[i], latitudes[i], heights[i]);
                if (double.IsNaN(heights[i]))
                {
                    block[i] = Vector3.NaN;
                }
            }

            block.Pad();
        }

        public override void Run<T>(ref Block block) => Run(ref block);

        [MethodImpl(AggressiveInlining)]
        private double Height(double longitude, double latitude, double given) => toDatum.Approach is null
            ? given + ((isToEllipsoid ? 1 : -1) * Separation(longitude, latitude))
            : HeightAcrossShift(new(longitude, latitude, given));

        private double HeightAcrossShift(Vector3 point)
        {
            if (!isToEllipsoid)
            {
                return Orthometric(point);
            }

            double height = point.Z / _scale, step = 0;
            for (int pass = 0; pass < Passes; pass++)
            {
                step = (point.Z - Orthometric(point with { Z = height })) / _scale;
                height += step;
            }

            // A user's ORM may be placed so far from the geoid's that its verticals cross the geoid at a slant.
            return Math.Abs(step * _scale) <= 1e-3 + (1e-12 * Math.Abs(point.Z)) ? height : double.NaN;
        }

        private double Orthometric(Vector3 point)
        {
            toDatum.TryConvert(point, ref point, null);
            return point.Z - Separation(point.X, point.Y);
        }

        private double Separation(double longitude, double latitude) => grid.Separation(longitude * _degreesPerUnit, latitude * _degreesPerUnit);
    }
}
