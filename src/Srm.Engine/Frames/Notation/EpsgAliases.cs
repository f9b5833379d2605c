using System.Globalization;

namespace Srm.Engine.Frames;

/// <summary>The EPSG codes that have an exact equivalent here.</summary>
internal static class EpsgAliases
{
    /// <summary>Every code with its frame's text. A code that is both a standard SRF's and an ORM's names the SRF.</summary>
    public static IEnumerable<(int Code, string Text)> All => Matching(_ => true).DistinctBy(alias => alias.Code);

    public static string TextOf(string code) =>
        int.TryParse(code, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && Matching(c => c == number).FirstOrDefault().Text is { } text
            ? text
            : throw new SrmException(
                Status.InvalidCode,
                $"The EPSG code {Suggestion.Quote(code)} has no exact equivalent here; write the frame in the text form, as in TRANSVERSE_MERCATOR:orm=EUROPE_1950,origin_longitude=9,central_scale=0.9996,false_easting=500000.");

    private static IEnumerable<(int Code, string Text)> Matching(Func<int, bool> wanted)
    {
        foreach (var srf in Table.Rows<StandardSrfRow>().Where(srf => srf.Epsg != 0 && wanted(srf.Epsg)))
        {
            yield return (srf.Epsg, srf.Label.ToString());
        }

        foreach (var family in Table.Rows<EpsgFamilyRow>())
        {
            foreach (int code in Enumerable.Range(family.FirstCode, family.Length).Where(wanted))
            {
                yield return (code, $"{family.Set.Label}:{family.FirstMember + code - family.FirstCode},orm={family.Orm.Label}");
            }
        }

        foreach (var member in Table.Rows<SetMemberRow>().Where(member => member.Epsg != 0 && wanted(member.Epsg)))
        {
            yield return (member.Epsg, $"{member.Set.Label}:{member.Member}");
        }

        foreach (var orm in Table.Rows<OrmRow>().Where(orm => orm.Epsg != 0 && wanted(orm.Epsg)))
        {
            yield return (orm.Epsg, orm.Id == OrmCode.Wgs1984 ? "GEODETIC_WGS_1984" : $"CELESTIODETIC:orm={orm.Label}");
        }
    }
}
