using Srm.Engine.Frames;

namespace Srm.Engine.Operations;

/// <summary>
/// A grid zone of MGRS: a UTM zone's part of a band of latitude, or half a polar cap, whose number is 0.
/// Angles are in degrees. A zone includes its western and southern edges.
/// </summary>
/// <param name="Number">The UTM zone.</param>
/// <param name="Band">The place of the band's letter in <see cref="Letters"/>.</param>
internal readonly record struct GridZone(int Number, int Band)
{
    private const int BandC = 2, BandN = 12, BandV = 19, BandX = 21, BandY = 22;
    private const int Width = Utm.Width, Height = 8, SouthernCap = Utm.South, NorthernCap = Utm.North;

    /// <summary>The alphabet without I and O, which look like digits.</summary>
    public static ReadOnlySpan<byte> Letters => "ABCDEFGHJKLMNPQRSTUVWXYZ"u8;

    public bool IsPolar => Number == 0;

    public bool IsNorthern => Band >= BandN;

    /// <summary>Whether this is half B or Z of a cap.</summary>
    public bool IsEasternHalf => Band % 2 == 1;

    public bool Exists => Band is < BandC or > BandX ? IsPolar : Number is >= 1 and <= Utm.Zones && West < East;

    public int CentralMeridian => IsPolar ? 0 : Utm.CentralMeridian(Number);

    public int West => IsPolar ? (IsEasternHalf ? 0 : -180) : WesternEdge(Number, Band);

    public int East => IsPolar ? West + 180 : WesternEdge(Number + 1, Band);

    public int South => Band < BandC ? -90 : Band > BandX ? NorthernCap : Height * (Band - BandN);

    public int North => Band < BandC ? SouthernCap : Band > BandX ? 90 : Band == BandX ? NorthernCap : South + Height;

    /// <summary>The zone of a point whose longitude lies in [−180, 180).</summary>
    public static GridZone At(double longitude, double latitude)
    {
        // Whole degrees first: a quotient could round across an edge.
        int east = (int)Math.Floor(longitude), north = (int)Math.Floor(latitude);
        if (north is < SouthernCap or >= NorthernCap)
        {
            return Cap(north > 0, east >= 0);
        }

        int band = Math.Min(BandC + ((north - SouthernCap) / Height), BandX), number = ((east + 180) / Width) + 1;
        return new(east < WesternEdge(number, band) ? number - 1 : east >= WesternEdge(number + 1, band) ? number + 1 : number, band);
    }

    public static GridZone Cap(bool northern, bool eastern) => new(0, (northern ? BandY : 0) + (eastern ? 1 : 0));

    public bool Contains(double longitude, double latitude) => longitude >= West && longitude < East && latitude >= South && latitude < North;

    /// <summary>Zone 32V is widened over Norway. Around Svalbard, 32X, 34X and 36X are shared out to their neighbours.</summary>
    private static int WesternEdge(int number, int band) => Utm.CentralMeridian(number) - (Width / 2) + (band, number) switch
    {
        (BandV, 32) => -Width / 2,
        (BandX, >= 32 and <= 37) => number % 2 == 0 ? Width / 2 : -Width / 2,
        _ => 0,
    };
}
