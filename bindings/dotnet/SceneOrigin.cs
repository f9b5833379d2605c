namespace Srm;

/// <summary>
/// Ties a game engine's scene to a place on WGS 84, and moves that place to keep single precision exact enough near the
/// camera. Angles are in degrees. Threads may convert at once, but not while one moves the origin.
/// </summary>
public sealed class SceneOrigin : IDisposable
{
    private const string Geodetic = "GEODETIC_WGS_1984";

    private readonly Axes _axes;
    private Transform _toScene, _fromScene;

    /// <summary>The scene is level at the origin, and has the axes of an engine.</summary>
    public SceneOrigin(Axes axes, double longitude, double latitude, double height = 0)
    {
        _axes = axes;
        Place = new() { Longitude = longitude, Latitude = latitude, Height = height };
        (_toScene, _fromScene) = Plan(Place);
    }

    /// <summary>Where the origin is now.</summary>
    public GeodeticCoordinate Place { get; private set; }

    /// <summary>Where a body stands in the scene.</summary>
    public ScenePose ToScene(Placement placement)
    {
        var at = new Coordinate3D(placement.Longitude, placement.Latitude, placement.Height);
        var angles = new EulerAngles { First = placement.Heading, Second = placement.Pitch, Third = placement.Roll };
        return Carry(_toScene, at, Quaternion.FromEulerAngles(angles, EulerOrder.IntrinsicZyx, AngleUnit.Degrees));
    }

    /// <summary>Where a body of the scene stands on the Earth. The heading is from 0 up to 360.</summary>
    public Placement FromScene(ScenePose pose)
    {
        var found = Carry(_fromScene, new() { Euclidean = pose.Position }, pose.Rotation);
        var angles = found.Rotation.ToEulerAngles(EulerOrder.IntrinsicZyx, AngleUnit.Degrees);
        return new(found.Position.X, found.Position.Y, found.Position.Z, (angles.First + 360) % 360, angles.Second, angles.Third);
    }

    /// <summary>
    /// Moves the origin, and gives the old one's pose in the new scene. An object keeps its place on the Earth if it is
    /// turned about the origin by that rotation, and then moved by that position.
    /// </summary>
    public ScenePose MoveTo(double longitude, double latitude, double height = 0)
    {
        // Reading the handle throws if this has been disposed of, which a move must not undo.
        _ = _toScene.Native;
        var place = new GeodeticCoordinate { Longitude = longitude, Latitude = latitude, Height = height };
        using var rebase = new Transform(FrameAt(Place), FrameAt(place), new TransformOptions { SourceAxes = _axes, TargetAxes = _axes });
        var planned = Plan(place);
        Dispose();
        (Place, (_toScene, _fromScene)) = (place, planned);
        return Carry(rebase, default, Quaternion.Identity);
    }

    /// <summary>Moves the origin to a position of the scene, as <see cref="MoveTo"/> does, if it lies beyond a distance in the engine's unit.</summary>
    public bool Follow(Vector3D position, double distance, out ScenePose shift)
    {
        var (x, y, z) = position;
        if (Math.Sqrt((x * x) + (y * y) + (z * z)) <= distance)
        {
            shift = new(default, Quaternion.Identity);
            return false;
        }

        var (longitude, latitude, height) = _fromScene.Convert(x, y, z);
        shift = MoveTo(longitude, latitude, height);
        return true;
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        _toScene.Dispose();
        _fromScene.Dispose();
    }

    private static string FrameAt(GeodeticCoordinate place) =>
        FormattableString.Invariant($"LOCAL_TANGENT_SPACE_EUCLIDEAN:longitude={place.Longitude:G17},latitude={place.Latitude:G17},height_offset={place.Height:G17}");

    private static ScenePose Carry(Transform transform, Coordinate3D at, Quaternion rotation) => new(transform.Convert(at).Euclidean, transform.ConvertOrientation(at, rotation));

    // Heading, pitch and roll are Euler angles about north, east and down.
    private (Transform ToScene, Transform FromScene) Plan(GeodeticCoordinate place) => (
        new(Geodetic, FrameAt(place), new TransformOptions { AngleUnit = AngleUnit.Degrees, SourceAxes = Axes.NorthEastDown, TargetAxes = _axes }),
        new(FrameAt(place), Geodetic, new TransformOptions { AngleUnit = AngleUnit.Degrees, SourceAxes = _axes, TargetAxes = Axes.NorthEastDown }));
}
