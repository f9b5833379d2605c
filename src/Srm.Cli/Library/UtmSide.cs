using System.Globalization;
using Srm.Cli.Tables;

namespace Srm.Cli.Library;

/// <summary>UTM with a zone for each row.</summary>
internal sealed unsafe class UtmSide : Side
{
    private const int Zones = 60, ZoneAt = 3;
    private const double South = -80 / NamedUnit.DegreesInRadian, North = 84 / NamedUnit.DegreesInRadian;

    private readonly string items, option;
    private readonly double radiansInUnit;
    private readonly Frame?[] members = new Frame?[(2 * Zones) + 1];
    private readonly string[] names = [.. Enumerable.Range(-1, (2 * Zones) + 1).Select(i => $"{(i % Zones) + 1}{(i < Zones ? 'N' : 'S')}")];

    public UtmSide(string items, string option, bool radians)
        : base(Geodetic(items, option))
    {
        (this.items, this.option, radiansInUnit) = (items == "" ? "" : $",{items}", option, Libsrm.RadiansInUnit(radians));
        Components = Member(1).Components is { Length: ZoneAt } map ? [.. map, new("zone", Quantity.Zone)]
            : throw new RefusalException($"{option}: a surface frame of UTM needs its zone, as in UTM:32N,surface.");
    }

    public override Component[] Components { get; }

    public override Failure? Read(Values values, out Frame from, out Coordinate3D coordinate)
    {
        string zone = values.Texts[ZoneAt];
        bool isZone = int.TryParse(zone.AsSpan(..^1), NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number is >= 1 and <= Zones;
        from = Member(!isZone ? 1 : zone[^1] == 'S' ? number + Zones : number);
        coordinate = Frame.Coordinate(values.Numbers.AsSpan(0, ZoneAt));
        return isZone ? null : new($"UTM zones run from 1 to {Zones}.", ZoneAt);
    }

    // A point of a polar cap goes to the zone of its longitude, where it counts as outside the valid region.
    public override Frame Choose(Coordinate3D coordinate)
    {
        int member;
        double longitude = coordinate.Geodetic.Longitude * radiansInUnit, latitude = Math.Clamp(coordinate.Geodetic.Latitude * radiansInUnit, South, North);
        Libsrm.Check(srm_srf_set_find_member(SrfSetCode.UniversalTransverseMercator, longitude, latitude, &member));
        return Member(member);
    }

    public override Failure? Write(Frame chosen, Coordinate3D coordinate, Values values)
    {
        values.Texts[ZoneAt] = names[chosen.Info.Member];
        return base.Write(chosen, coordinate, values);
    }

    private Frame Member(int code) => members[code] ??= new($"UTM:{names[code]}{items}", option);
}
