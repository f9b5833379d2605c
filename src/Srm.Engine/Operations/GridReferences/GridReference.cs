namespace Srm.Engine.Operations;

/// <summary>A square of the Military Grid Reference System.</summary>
/// <param name="Zone">The grid zone.</param>
/// <param name="Easting">The UTM or UPS easting of a point in it, in micrometres. Text gives that of its western edge.</param>
/// <param name="Northing">The same for the northing.</param>
/// <param name="Digits">The digits that text has of each, or <see cref="ZoneOnly"/>.</param>
internal readonly record struct GridReference(GridZone Zone, long Easting, long Northing, int Digits)
{
    public const int ZoneOnly = -1, MostDigits = 11;

    public const long Metre = 1_000_000, LetteredSquare = 100_000 * Metre;

    /// <summary>The false origins, in lettered squares.</summary>
    public const int CentralColumn = 5, SouthernEquatorRow = 100, PoleColumnAndRow = 20;

    /// <summary>In metres from the zone's true origin, for a reference that was read from text.</summary>
    public Vector3 Centre
    {
        get
        {
            var origin = OriginOf(Zone);
            double half = SideOf(Digits) / 2.0;
            return new Vector3(Easting - origin.Easting + half, Northing - origin.Northing + half, 0) / Metre;
        }
    }

    private static ReadOnlySpan<long> Sides =>
        [LetteredSquare, 10_000 * Metre, 1000 * Metre, 100 * Metre, 10 * Metre, Metre, 100_000, 10_000, 1000, 100, 10, 1];

    public static long SideOf(int digits) => Sides[digits];

    /// <summary>The square that holds a point, in metres from the zone's true origin, once it is moved north and east by <paramref name="slack"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static GridReference At(GridZone zone, Vector3 map, double slack, int digits)
    {
        var origin = OriginOf(zone);
        long easting = Truncate(map.X, origin.Easting, slack), northing = Truncate(map.Y, origin.Northing, slack);

        // Rounding must not take a point out of its zone where the edge is a line of the grid.
        zone = zone.IsPolar ? GridZone.Cap(zone.IsNorthern, easting >= origin.Easting) : zone;
        easting = !zone.IsPolar && zone.East == zone.CentralMeridian ? Math.Min(easting, origin.Easting - 1) : easting;
        northing = zone.North == 0 ? Math.Min(northing, origin.Northing - 1) : northing;
        return new(zone, easting, northing, digits);
    }

    private static long Truncate(double metres, long origin, double slack) => (long)Math.Floor((metres + (origin / Metre) + slack) * Metre);

    // The easting and northing of a zone's true origin.
    private static (long Easting, long Northing) OriginOf(GridZone zone) => zone.IsPolar
        ? (PoleColumnAndRow * LetteredSquare, PoleColumnAndRow * LetteredSquare)
        : (CentralColumn * LetteredSquare, zone.IsNorthern ? 0 : SouthernEquatorRow * LetteredSquare);
}
