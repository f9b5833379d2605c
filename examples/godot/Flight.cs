using System;
using System.Linq;
using Godot;
using Srm;

/// <summary>Flies an aircraft along the geodesic from Zurich to Sydney, and keeps the scene's origin near it.</summary>
public partial class Flight : Node3D
{
    private static readonly Coordinate3D Zurich = new(8.5417, 47.3769, 700), Sydney = new(151.2, -33.9, 700);

    private readonly Frame _earth = new("GEODETIC_WGS_1984");
    private readonly SceneOrigin _origin = new(Axes.Godot, 8.5417, 47.3769, 408);
    private Geodesic _route;
    private double _flown;

    [Export]
    public double MetresPerSecond { get; set; } = 250;

    public override void _Ready() => _route = _earth.GeodesicInverse(_earth.ToRadians(Zurich), _earth.ToRadians(Sydney));

    public override void _Process(double delta)
    {
        _flown = Math.Min(_flown + (MetresPerSecond * delta), _route.Distance);
        var (place, heading) = _earth.GeodesicDirect(_earth.ToRadians(Zurich), _route.StartAzimuth, _flown);
        var (longitude, latitude, height) = _earth.ToDegrees(place);
        var placement = new Placement(longitude, latitude, height, Mathf.RadToDeg(heading));

        if (_origin.Follow(_origin.ToScene(placement).Position, 2000, out var shift))
        {
            foreach (var child in GetChildren().OfType<Node3D>())
            {
                child.Transform = shift.ToGodot() * child.Transform;
            }
        }

        GetNode<Node3D>("Aircraft").Transform = _origin.ToScene(placement).ToGodot();
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _origin.Dispose();
            _earth.Dispose();
        }

        base.Dispose(disposing);
    }
}
