using System.Globalization;
using System.Text;
using Srm.Engine.Frames;
using Srm.Engine.Operations;

namespace Srm.Engine.Tests.Operations;

/// <summary>Expected values are from GeographicLib's GeoConvert.</summary>
public unsafe class MgrsTests
{
    private static readonly Frame s_geodetic = FrameText.Parse("GEODETIC_WGS_1984");

    [SkippableFact]
    public void A_hundred_thousand_seeded_points_get_the_same_text() => AssertSameText(Anywhere(100_000), 5);

    [SkippableFact]
    public void Every_precision_gets_the_same_text()
    {
        for (int digits = GridReference.ZoneOnly; digits <= 9; digits++)
        {
            AssertSameText(Anywhere(300), digits);
        }
    }

    /// <summary>Nanometres of rounding can change these digits, so the square is held to GeoConvert's easting and northing.</summary>
    [SkippableTheory]
    [InlineData(10)]
    [InlineData(11)]
    public void The_finest_squares_hold_their_points(int digits)
    {
        var places = Anywhere(5000);
        decimal side = digits == 10 ? 1e-5m : 1e-6m;
        var worst = new Worst($"MGRS at precision {digits}, a point's distance from its square (m)");
        foreach (var (text, square, map) in Write(places, digits).Zip(GeoConvert(["-m", "-p", "-5"], places.Select(Line)), GeoConvert(["-u", "-p", "9"], places.Select(Line))))
        {
            Assert.Equal(square[0], text[..^(2 * digits)]);
            foreach (var (numerals, metres) in new[] { (text[^(2 * digits)..^digits], map[1]), (text[^digits..], map[2]) })
            {
                decimal inside = (decimal.Parse(metres, CultureInfo.InvariantCulture) % 100_000) - (decimal.Parse(numerals, CultureInfo.InvariantCulture) * side);
                worst.Add((double)(inside - Math.Clamp(inside, 0, side)), text);
            }
        }

        worst.AtMost(10e-9);
    }

    [Fact]
    public void A_centre_that_the_frame_cannot_show_is_refused()
    {
        // The middle of this zone is the pole of the central line.
        var frame = FrameText.Parse("OBLIQUE_MERCATOR_SPHERICAL:a=6378137,inverse_flattening=0,stt=IDENTITY,origin_longitude=93,equator_angle=86.02669146534399");
        Assert.Equal(Status.InvalidTargetCoordinate, Mgrs.Instance.Read(frame, "31N"u8, out _, out _));
        Assert.StartsWith("'31N' lies outside the domain of OBLIQUE", Failure.Last);
    }

    [SkippableFact]
    public void Points_on_and_beside_every_edge_get_the_same_text()
    {
        double[] nudges = [-1e-11, 0, 1e-11];
        int[] parallels = [-90, .. Enumerable.Range(-10, 21).Select(band => 8 * band), 84, 90];
        AssertSameText(
            [
                .. from meridian in Enumerable.Range(-60, 121) from parallel in parallels from east in nudges from north in nudges
                   where Math.Abs(parallel + north) <= 90
                   select ((3 * meridian) + east, parallel + north),
            ],
            5);
    }

    [SkippableFact]
    public void Reading_gives_the_same_centre_at_every_precision()
    {
        string[] texts = [.. Enumerable.Range(0, 12).SelectMany(digits => Write(Anywhere(500), digits))];
        var worst = new Worst("MGRS centre (m)");
        foreach (var (text, words) in texts.Zip(GeoConvert(["-p", "9"], texts)))
        {
            Assert.Equal(Status.Success, Mgrs.Instance.Read(s_geodetic, Encoding.ASCII.GetBytes(text), out var centre, out int digits));
            double north = double.RadiansToDegrees(centre.Y) - Outside.Number(words[0]), east = double.RadiansToDegrees(centre.X) - Outside.Number(words[1]);
            worst.Add(111_700 * double.Hypot(north, Math.IEEERemainder(east, 360) * Math.Cos(centre.Y)), text);

            // Down to micrometres, writing keeps all that reading gave, unless the centre is in the next zone.
            Assert.Equal(text.Length - text.TrimEnd("0123456789".ToCharArray()).Length, 2 * digits);
            Assert.True(digits < 5 || text == Write(s_geodetic, centre, digits), text);
        }

        worst.AtMost(20e-9);
    }

    /// <summary>A square that reaches into a grid zone has a point of a half-degree lattice, or of the zone's rim.</summary>
    [SkippableFact]
    public void The_squares_that_exist_are_those_that_points_fall_in()
    {
        const string Letters = "ABCDEFGHJKLMNPQRSTUVWXYZ";
        GridZone[] zones = [.. from number in (int[])[0, 1, 31, 32, 33, 37] from band in Enumerable.Range(0, 24) select new GridZone(number, band)];
        static IEnumerable<double> Across(int from, int to, double step) =>
            Enumerable.Range(0, (int)((to - from) / step) + 1).Select(i => Math.Clamp(from + (i * step), from + 1e-9, to - 1e-9));
        IEnumerable<(double, double)> Lattice(GridZone z, double east, double north) =>
            from longitude in Across(z.West, z.East, east) from latitude in Across(z.South, z.North, north) select (longitude, latitude);
        var places = zones.Where(z => z.Exists).SelectMany(z => Lattice(z, 0.5, 0.5).Concat(Lattice(z, 1 / 32.0, z.North - z.South)).Concat(Lattice(z, z.East - z.West, 1 / 32.0)));
        var met = GeoConvert(["-m", "-p", "-5"], places.Select(Line)).Select(words => words[0]).ToHashSet();

        var accepted = from zone in zones
                       from column in Letters
                       from row in Letters
                       let text = $"{(zone.IsPolar ? "" : $"{zone.Number:00}")}{Letters[zone.Band]}{column}{row}"
                       where Mgrs.Instance.Read(s_geodetic, Encoding.ASCII.GetBytes(text), out _, out _) == Status.Success
                       select text;
        met.SymmetricExceptWith(accepted);
        Assert.Empty(met);
    }

    [Theory]
    [InlineData("GEODETIC_WGS_1984", -115.0820944, 36.2361322, "11SPA7234911844")]
    [InlineData("GEODETIC_WGS_1984", -64.58372, 89.95337, "YZG9532497778")]
    [InlineData("GEODETIC_WGS_1984", 5.015308, 61.296661, "32VKP8659002344")]
    [InlineData("GEODETIC_WGS_1984", 180, 0, "01NAA6602100000")]
    [InlineData("UPS:N", 1995324.0275, 1997778.0566, "YZG9532497778")]
    [InlineData("UPS:S", 2000000, 2000000, "BAN0000000000")]
    [InlineData("UTM:37S", 246000, 9855098, "37MBU4600055098")]
    public void Field_cases(string frameText, double first, double second, string expected)
    {
        var frame = FrameText.Parse(frameText);
        Assert.Equal(expected, Write(frame, (frame.IsProjected ? 1 : Math.PI / 180) * new Vector3(first, second, 0), 5));
    }

    [Theory]
    [InlineData("UTM:32N", 5_000_000)]
    [InlineData("UTM:60S", 2_000_000)]
    public void Whole_metres_of_UTM_keep_their_digits(string frameText, int northing)
    {
        var frame = FrameText.Parse(frameText);
        for (int i = 0; i < 100_000; i += 97)
        {
            Assert.EndsWith($"{i:00000}{i:00000}", Write(frame, new(500_000 + i, northing + i, 0), 5));
        }
    }

    [Theory]
    [InlineData("4qfj1234567890")]
    [InlineData(" 04Q FJ 12345 67890\r\n")]
    [InlineData("4 q f j\t12 345 67 890")]
    public void Case_and_spacing_are_free(string text)
    {
        Assert.Equal(Status.Success, Mgrs.Instance.Read(FrameText.Parse("UTM:4N"), Encoding.ASCII.GetBytes(text), out var centre, out _));
        Assert.InRange((centre - new Vector3(612345.5, 2367890.5, 0)).Length, 0, 20e-9);
    }

    [Theory]
    [InlineData("", "must begin with a zone")]
    [InlineData("123UMU", "must begin with a zone")]
    [InlineData("61UMU", "no such grid zone")]
    [InlineData("00ZAH", "no such grid zone")]
    [InlineData("32XMH", "no such grid zone")]
    [InlineData("32IMU", "no such grid zone")]
    [InlineData("32ZAH", "no such grid zone")]
    [InlineData("UMU12", "no such grid zone")]
    [InlineData("32UM", "two letters")]
    [InlineData("32UAU", "no square")]
    [InlineData("32UMW", "no square")]
    [InlineData("32UMK", "no square")]
    [InlineData("31VEJ", "no square")]
    [InlineData("32UMU123", "equally many")]
    [InlineData("32UMU12A4", "equally many")]
    [InlineData("32UMU 723 49118", "differ in length")]
    [InlineData("32UMU-1-2", "only letters")]
    [InlineData("32ÜMU12", "'32ÜMU12' is not")]
    [InlineData("32UMU123456789012123456789012", "too long")]
    public void Bad_text_is_refused_with_its_fault(string text, string fault)
    {
        Assert.Equal(Status.InvalidInput, Mgrs.Instance.Read(s_geodetic, Encoding.UTF8.GetBytes(text), out var centre, out _));
        Assert.Contains(fault, Failure.Last);
        Assert.True(double.IsNaN(centre.X));
    }

    private static (double, double)[] Anywhere(int count)
    {
        var random = new Random(count);
        return [.. Enumerable.Range(0, count).Select(_ => ((360 * random.NextDouble()) - 180, (180 * random.NextDouble()) - 90))];
    }

    private static void AssertSameText((double Longitude, double Latitude)[] places, int digits)
    {
        string[] expected = [.. GeoConvert(["-m", "-p", $"{digits - 5}"], places.Select(Line)).Select(words => words[0])];
        string[] written = Write(places, digits);
        Assert.Empty(Enumerable.Range(0, places.Length).Where(i => expected[i] != written[i]).Select(i => $"{places[i]} {expected[i]} {written[i]}").ToArray());
        Assert.Equal(written, places.Select(place => Write(s_geodetic, Radians(place), digits)));
    }

    private static string Line((double Longitude, double Latitude) place) => $"{place.Latitude:F20} {place.Longitude:F20}";

    private static Vector3 Radians((double Longitude, double Latitude) place) => new(double.DegreesToRadians(place.Longitude), double.DegreesToRadians(place.Latitude), 0);

    private static string[][] GeoConvert(string[] arguments, IEnumerable<string> lines) => Outside.Run("GeoConvert", "geographiclib-tools", arguments, lines);

    private static string Write(Frame frame, Vector3 coordinate, int digits)
    {
        byte* text = stackalloc byte[Mgrs.TextSize];
        Assert.Equal(Status.Success, Mgrs.Instance.Write(frame, coordinate, digits, text));
        return new((sbyte*)text);
    }

    private static string[] Write((double, double)[] places, int digits)
    {
        byte[] texts = new byte[places.Length * Mgrs.TextSize];
        fixed (Vector3* coordinates = Array.ConvertAll(places, Radians))
        fixed (byte* first = texts)
        {
            Assert.Equal(Status.Success, Mgrs.Instance.Write(s_geodetic, places.Length, coordinates, digits, first));
        }

        return [.. texts.Chunk(Mgrs.TextSize).Select(text => Encoding.ASCII.GetString(text).TrimEnd('\0'))];
    }
}
