using System.Globalization;

namespace Srm.Engine.Frames;

/// <summary>The EPSG codes that have an exact equivalent here.</summary>
internal static class EpsgAliases
{
    public static string TextOf(string code) =>
        int.TryParse(code, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && Find(number) is { } text
            ? text
            : throw new SrmException(
                Status.InvalidCode,
                $"The EPSG code {Quoted.Of(code)} has no exact equivalent here; write the frame in the text form, as in TRANSVERSE_MERCATOR:orm=EUROPE_1950,origin_longitude=9,central_scale=0.9996,false_easting=500000.");

    /// <summary>The frame's text, or null. A code that is both a standard SRF's and an ORM's names the SRF.</summary>
    public static string? Find(int code) =>
        code == 0 ? null
        : Table.First<StandardSrfRow>(srf => srf.Epsg == code) is { } standard ? standard.Label.ToString()
        : Table.First<EpsgFamilyRow>(run => code >= run.FirstCode && code < run.FirstCode + run.Length) is { } family
            ? $"{family.Set.Label}:{family.FirstMember + code - family.FirstCode},orm={family.Orm.Code}"
        : Table.First<SetMemberRow>(row => row.Epsg == code) is { } member ? $"{member.Set.Label}:{member.Member}"
        : Table.First<OrmRow>(row => row.Epsg == code) is not { } orm ? null
        : orm.Id == OrmCode.Wgs1984 ? "GEODETIC_WGS_1984" : $"CELESTIODETIC:orm={orm.Code}";
}
