namespace Srm;

public sealed unsafe partial class Frame
{
    private Unit[]? _units;

    /// <summary>Turns those components of a point that are angles in this frame from degrees into radians.</summary>
    public Coordinate3D ToRadians(Coordinate3D point) => ScaleAngles(point, 180, Math.PI);

    /// <summary>The same from radians into degrees.</summary>
    public Coordinate3D ToDegrees(Coordinate3D point) => ScaleAngles(point, Math.PI, 180);

    /// <summary>Converts one point to another frame. For many, a <see cref="Transform"/> is faster.</summary>
    public Coordinate3D ChangeCoordinate(Frame target, Coordinate3D point, out Region region)
    {
        Region verdict;
        Check(srm_change_coordinate_3d(Native, Given(target, nameof(target)).Native, &point, &point, &verdict), this, target);
        region = verdict;
        return point;
    }

    /// <summary>The same between surface frames.</summary>
    public CoordinateSurface ChangeCoordinate(Frame target, CoordinateSurface point, out Region region)
    {
        Region verdict;
        Check(srm_change_coordinate_surface(Native, Given(target, nameof(target)).Native, &point, &point, &verdict), this, target);
        region = verdict;
        return point;
    }

    /// <summary>The same between 2D frames.</summary>
    public Coordinate2D ChangeCoordinate(Frame target, Coordinate2D point, out Region region)
    {
        Region verdict;
        Check(srm_change_coordinate_2d(Native, Given(target, nameof(target)).Native, &point, &point, &verdict), this, target);
        region = verdict;
        return point;
    }

    /// <summary>Drops a point onto the surface that this frame induces.</summary>
    public CoordinateSurface ToSurface(Coordinate3D point)
    {
        CoordinateSurface result;
        Check(srm_coordinate_to_surface(Native, &point, &result), this);
        return result;
    }

    /// <summary>Gives the coordinate, in this frame, of a point of its induced surface.</summary>
    public Coordinate3D FromSurface(CoordinateSurface point)
    {
        Coordinate3D result;
        Check(srm_coordinate_from_surface(Native, &point, &result), this);
        return result;
    }

    // Dividing first keeps poles and half turns exact.
    private Coordinate3D ScaleAngles(Coordinate3D point, double from, double to)
    {
        var units = _units ??= [.. Describe().Components.Select(component => component.Unit)];
        for (int i = 0; i < units.Length; i++)
        {
            point[i] = units[i] == Unit.Radians ? point[i] / from * to : point[i];
        }

        return point;
    }
}
