namespace Srm.Native;

/// <summary>Geodetic: the longitude is positive eastwards, and the height is above the ellipsoid.</summary>
internal struct GeodeticCoordinate
{
    public double Longitude, Latitude, Height;
}

/// <summary>Planetodetic: the longitude is positive westwards.</summary>
internal struct PlanetodeticCoordinate
{
    public double Latitude, Longitude, Height;
}

/// <summary>A map projection with the height above the ellipsoid.</summary>
internal struct MapCoordinate
{
    public double Easting, Northing, Height;
}

/// <summary>Equatorial spherical.</summary>
internal struct EquatorialSphericalCoordinate
{
    public double Longitude, Latitude, Radius;
}

/// <summary>Azimuthal spherical: the azimuth runs clockwise from the y axis.</summary>
internal struct AzimuthalSphericalCoordinate
{
    public double Azimuth, Radius, Elevation;
}

/// <summary>Cylindrical: the angle runs anticlockwise from the x axis.</summary>
internal struct CylindricalCoordinate
{
    public double Radius, Angle, Height;
}

/// <summary>Azimuthal cylindrical.</summary>
internal struct AzimuthalCylindricalCoordinate
{
    public double Azimuth, Radius, Height;
}

/// <summary>A vector, or Cartesian coordinates.</summary>
internal struct Vector3D
{
    public double X, Y, Z;
}

/// <summary>A coordinate in a 3D frame. The components are in the standard's order; the other members name them.</summary>
[StructLayout(LayoutKind.Explicit)]
internal unsafe struct Coordinate3D
{
    [FieldOffset(0)]
    public fixed double Components[3];

    [FieldOffset(0)]
    public Vector3D Euclidean;

    [FieldOffset(0)]
    public GeodeticCoordinate Geodetic;

    [FieldOffset(0)]
    public PlanetodeticCoordinate Planetodetic;

    [FieldOffset(0)]
    public MapCoordinate Map;

    [FieldOffset(0)]
    public EquatorialSphericalCoordinate EquatorialSpherical;

    [FieldOffset(0)]
    public AzimuthalSphericalCoordinate AzimuthalSpherical;

    [FieldOffset(0)]
    public CylindricalCoordinate Cylindrical;

    [FieldOffset(0)]
    public AzimuthalCylindricalCoordinate AzimuthalCylindrical;
}

/// <summary>Cartesian coordinates in a plane.</summary>
internal struct Vector2D
{
    public double X, Y;
}

/// <summary>Azimuthal, in a plane.</summary>
internal struct AzimuthalCoordinate
{
    public double Azimuth, Radius;
}

/// <summary>Polar, in a plane.</summary>
internal struct PolarCoordinate
{
    public double Radius, Angle;
}

/// <summary>Geodetic, on the ellipsoid.</summary>
internal struct SurfaceGeodeticCoordinate
{
    public double Longitude, Latitude;
}

/// <summary>Planetodetic, on the ellipsoid.</summary>
internal struct SurfacePlanetodeticCoordinate
{
    public double Latitude, Longitude;
}

/// <summary>A map projection.</summary>
internal struct SurfaceMapCoordinate
{
    public double Easting, Northing;
}

/// <summary>A coordinate on a surface in 3D space.</summary>
[StructLayout(LayoutKind.Explicit)]
internal unsafe struct CoordinateSurface
{
    [FieldOffset(0)]
    public fixed double Components[2];

    [FieldOffset(0)]
    public Vector2D Euclidean;

    [FieldOffset(0)]
    public SurfaceGeodeticCoordinate Geodetic;

    [FieldOffset(0)]
    public SurfacePlanetodeticCoordinate Planetodetic;

    [FieldOffset(0)]
    public SurfaceMapCoordinate Map;

    [FieldOffset(0)]
    public AzimuthalCoordinate Azimuthal;

    [FieldOffset(0)]
    public PolarCoordinate Polar;
}

/// <summary>A coordinate in a 2D frame.</summary>
[StructLayout(LayoutKind.Explicit)]
internal unsafe struct Coordinate2D
{
    [FieldOffset(0)]
    public fixed double Components[2];

    [FieldOffset(0)]
    public Vector2D Euclidean;

    [FieldOffset(0)]
    public AzimuthalCoordinate Azimuthal;

    [FieldOffset(0)]
    public PolarCoordinate Polar;
}

/// <summary>A position, and a velocity in metres a second along the axes of the local tangent frame there.</summary>
internal struct State
{
    public Coordinate3D Position;

    public Vector3D Velocity;
}

/// <summary>The unit of angles, in the calls that offer a choice.</summary>
[CName("srm_angle_unit")]
internal enum AngleUnitCode
{
    Radians,

    /// <summary>Reduced exactly: 90 degrees has a cosine of 0.</summary>
    Degrees,
}

/// <summary>Where a converted point lies, in the target frame's verdict (8.3.2.4).</summary>
internal enum Region : byte
{
    /// <summary>In the applicable region, or the frame has no restriction.</summary>
    Valid,

    /// <summary>In the extended region.</summary>
    ExtendedValid,

    /// <summary>Outside both, and converted all the same.</summary>
    Defined,

    /// <summary>Not converted: the components are NaN.</summary>
    Undefined,
}

/// <summary>Plain records with no padding. An array of coordinates is an array of doubles.</summary>
[Section(20, "Coordinates")]
internal static class Coordinates
{
    public static Status Check(this AngleUnitCode unit, string argument) =>
        unit is AngleUnitCode.Radians or AngleUnitCode.Degrees ? Status.Success : Guard.NoConstant((int)unit, argument, "srm_angle_unit");
}
