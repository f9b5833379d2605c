using System.Text.Json;

namespace Srm.Cli.Tests;

/// <summary>Every form of a file gives the numbers of the clean one.</summary>
public sealed class FileFormTests : Shell
{
    private const string ToGeocentric = "srm convert --from GEODETIC_WGS_1984 --to GEOCENTRIC_WGS_1984";
    private const string Sites = "name,lon,lat,height\nZürich,8°30'45\"E,47.2575,432.5\nSüd,\u00a0-8.5125,-47.2575,432.5\n";

    // (8.5125, 47.2575, 432.5) and its mirror image, by GeographicLib 2.1.2's CartConvert.
    private static readonly double[][] Expected = [[4289222.7162, 641985.3252, 4661558.9703], [4289222.7162, -641985.3252, -4661558.9703]];

    [Theory]
    [InlineData("lon,lat,height\n8.5125,47.2575,432.5\n-8.5125,-47.2575,432.5")]
    [InlineData("Height (m),LATITUDE,id,Long\r\n432.5,47.2575,1,8.5125\r\n432.5,-47.2575,2,-8.5125\r\n")]
    [InlineData("lng;lat;alt\r8,5125;47,2575;432,5\r-8,5125;-47,2575;432,5\r")]
    [InlineData("x\ty\tnote\tz\n8.5125\t47.2575\t\t432.5\n-8.5125\t-47.2575\ta b\t432.5\n")]
    [InlineData("  lon      lat   Height (m)\n  ---  ---  ---\n  8.5125   47.2575 432.5\n -8.5125  -47.2575 432.5\n")]
    [InlineData("name        lon      lat       h\nNew Town    8.5125   47.2575   432.5\nSea         -8.5125  -47.2575  432.5\n")]
    [InlineData("lon|lat|h\n8.5125|47.2575|432.5\n-8.5125|-47.2575|432.5\n")]
    [InlineData("\"lon\",\"lat\",\"h\"\n\"8,5125\",\"47,2575\",\"432,5\"\n\"-8,5125\",\"-47,2575\",\"432,5\"\n")]
    [InlineData("note,lon,lat,h\n\"a, \"\"b\"\";\r\nc\",8.5125,47.2575,432.5\n5\" pipe,-8.5125,-47.2575,432.5\n")]
    [InlineData("sep=;\nlon;lat;h\n8.5125;47.2575;432.5\n-8.5125;-47.2575;432.5\n")]
    [InlineData("Latitude and longitude of sites,,\nMarch 2024,,\n\n# \"raw\nlon,lat,h\n8.5125,47.2575,432.5\n,,\n  \n# note\nlon,lat,h\n-8.5125,-47.2575,432.5,,\n\n")]
    [InlineData("# name lat lon h\nA 47.2575 8.5125 432.5\nB -47.2575 -8.5125 432.5\n")]
    [InlineData("# lat lon h\n47.2575 8.5125 432.5\n-47.2575 -8.5125 432.5\n")]
    [InlineData("#,lon,lat,h\n#1,8.5125,47.2575,432.5\n#2,-8.5125,-47.2575,432.5\n")]
    [InlineData(" lon ,\u00a0lat\u00a0, h\n 8.5125\u00a0, +47.2575 ,\u202f432.5\n−8.5125,–47.2575, \"432.5\" \n")]
    [InlineData("lon,lat,h\n8.5125e0,4.72575E+01,4325e-1\n-.85125e1,-47.2575,432.5 m\n")]
    [InlineData("lon,lat,h\n8°30'45\"E,47°15'27\"N,432.5\n\"8° 30' 45\"\" W\",S 47 15.45,432.5\n")]
    [InlineData("lat,N/S,lon,E/W,alt\n47.2575,N,8.5125,E,432.5\n47.2575,S,8.5125,W,432.5\n")]
    [InlineData("lat,lon,alt,ew,ns\n47.2575,8.5125,432.5,E,N\n47.2575,8.5125,432.5,W,S\n")]
    [InlineData("GPSLatitudeRef,GPSLatitude,GPSLongitudeRef,GPSLongitude,GPSAltitude\nNorth,47.2575,East,8.5125,432.5\nSouth,47.2575,West,8.5125,432.5\n")]
    [InlineData("lat,lon,h,hemisphere\n47.2575,8.5125,432.5,N\n-47.2575,-8.5125,432.5,S\n")]
    [InlineData("lat,visitado,lon,h\n47.2575,S,8.5125,432.5\n-47.2575,N,-8.5125,432.5\n")]
    [InlineData("lat,lat_min,lat_max,lon,gap_m,h\n47.2575,47,48,8.5125,1,432.5\n-47.2575,-48,-47,-8.5125,1,432.5\n")]
    [InlineData("lon,lat,alt,alt_unit\n8.5125,47.2575,432.5,m\n-8.5125,-47.2575,43250,cm\n")]
    [InlineData("+---+\n| lon | lat | h |\n+---+\n| 8.5125 | 47.2575 | 432.5 |\n| -8.5125 | -47.2575 | 432.5 |\n+---+\n")]
    [InlineData("decimalLatitude,Longitude (°W),GPS_Altitude_km\n47.2575,-8.5125,0.4325\n-47.2575,8.5125,0.4325\n")]
    [InlineData("lon;lat;h [mm]\n8,5125;47,2575;432.500,0\n-8,5125;-47,2575;432.500\n")]
    [InlineData("lon,lat,h\ndeg,deg,cm\n8.5125,47.2575,43250\n-8.5125,-47.2575,43 250\n")]
    [InlineData("8.5125 47.2575 432.5\n-8.5125,-47.2575,432.5\n")]
    [InlineData("8.5125, 47.2575, 432.5\n-8.5125, -47.2575, 432.5\n")]
    [InlineData("8,5125 47,2575 432,5\n-8,5125\u00a0-47,2575 432,5\n")]
    [InlineData("8d30'45\"E\t47d15'27\"N 432.500\n8d30'45\"W\t47d15'27\"S 432.500\n")]
    [InlineData("47° 15' 27\" N 8° 30' 45\" E 432.5\nS 47 15.45 W 8 30.75 432.5\n")]
    public void A_form_gives_the_same_numbers(string text) => ShouldBeExpected(Run($"{ToGeocentric} --json in.csv", text));

    [Theory]
    [InlineData("lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec,h\n47,15,27,8,30,45,432.5\n-47,15,27,-8,30,45,432.5\n", "minutes and seconds, from columns 1 (lat_deg), 2")]
    [InlineData("Lat;Min;N/S;Lon;Min;E/W;h\n47;15,45;N;8;30,75;E;432,5\n47;15,45;S;8;30,75;W;432,5\n", "degrees and minutes")]
    [InlineData("lon,lat,h,Units\n8.5125,47.2575,0.4325,km\n-8.5125,-47.2575,432.5,metres\n", "unit of the height is taken from column 4")]
    public void A_value_may_have_several_columns(string text, string note)
    {
        var outcome = Run($"{ToGeocentric} --json", text);
        outcome.ShouldSay(0, note);
        ShouldBeExpected(outcome with { Error = "" });
    }

    [Theory]
    [InlineData("Total,17,3,", "Total,17,3,,,,", "taken as totals")]
    [InlineData("TOTAL:,,,12", "TOTAL:,,,12,,,", "taken as totals")]
    [InlineData("Total,9,0,", "Total,9,0,,500000.0000,0.0000,0.0000", "labelled as totals, but taken as points")]
    public void A_row_of_totals_is_not_a_point(string row, string written, string note)
    {
        var outcome = Run(ToUtm, $"name,lon,lat,staff\na,8,1,5\nb,9,2,7\n{row}\n");
        outcome.ShouldSay(0, $"1 of 3 rows {note}", "line 4");
        Assert.Equal(written, outcome.Lines[^1]);
    }

    [Fact]
    public void Subtotals_are_not_points() =>
        Run(ToUtm, "n,lon,lat\na,8,1\nb,9,2\nSubtotal,17,3\nc,7,1\nd,7,1\nSubtotal,14,2\nGrand total,31,5\n").ShouldSay(0, "3 of 7 rows taken as totals");

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(12001, true)]
    [InlineData(1252, false)]
    public void An_encoding_gives_the_same_numbers_and_text(int codePage, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var outcome = Run($"cat | {ToGeocentric} --json", [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Sites)]);
        ShouldBeExpected(outcome);
        Assert.Contains("\"name\":\"Zürich\"", outcome.Output);
    }

    [Theory]
    [InlineData("id,lat,lon\n\"a,\n\"\"b\",47.458056,8.548056\n", "id,lat,lon,easting,northing,height\n\"a,\n\"\"b\",47.458056,8.548056,465935.4769,5256167.2439,0.0000\n")]
    [InlineData("\ufeffsep=;\r\nlat;lon;height\r\n47,458056;8,548056;1\r\n;;\r\n", "\ufeffsep=;\r\nlat;lon;height;easting;northing;height_2\r\n47,458056;8,548056;1;465935,4769;5256167,2439;1,0000\r\n;;;;;\r\n")]
    [InlineData("lat,lon,note\n\"47,458056\",\"8,548056\"\n", "lat,lon,note,easting,northing,height\n\"47,458056\",\"8,548056\",,\"465935,4769\",\"5256167,2439\",\"0,0000\"\n")]
    [InlineData("\ufeff# lon lat h\n\n" + Zurich + " the airport\n", "# lon lat h\n\n" + ZurichInUtm + " the airport\n")]
    [InlineData("8.548056 47.458056 Zürich airport", "465935.4769 5256167.2439 0.0000 Zürich airport\n")]
    [InlineData("// sites\nN 47.458056 E 8.548056 # airport", "// sites\n465935.4769 5256167.2439 0.0000 # airport\n")]
    [InlineData("lon,lat\ndeg,deg\n9,0\n", "lon,lat,easting,northing,height\ndeg,deg,,,\n9,0,500000.0000,0.0000,0.0000\n")]
    [InlineData("8.548056\t47.458056", "465935.4769\t5256167.2439\t0.0000\n")]
    [InlineData("lon,lat\n", "lon,lat,easting,northing,height\n")]
    [InlineData("", "")]
    public void The_output_has_the_form_of_the_input(string input, string output) => Assert.Equal(output, Run(ToUtm, input).Clean());

    [Fact]
    public void The_header_is_found_after_many_comments() => ShouldBeExpected(Run($"{ToGeocentric} --json", string.Concat(Enumerable.Repeat("# a remark\n", 1000)) + Sites));

    [Fact]
    public void Text_in_a_code_page_passes_through_byte_for_byte()
    {
        byte[] row = [0xcc, 0xee, 0xf1, 0xea, 0xe2, 0xe0, .. ",9,0"u8];
        Assert.Equal([.. row, .. ",500000.0000,0.0000,0.0000\n"u8], Run($"{ToUtm} | tail -n 1", [.. "name,lon,lat\n"u8, .. row]).Bytes);
    }

    [Theory]
    [InlineData("Height (ft)", "", "304.8000")]
    [InlineData("alt_feet", "", "304.8000")]
    [InlineData("Elevation [US survey ft]", "", "304.8006")]
    [InlineData("Height (in)", "", "25.4000")]
    [InlineData("Height (WGS 84 m)", "", "1000.0000")]
    [InlineData("height in km", "", "1000000.0000")]
    [InlineData("level", "--columns LON,2,level:yd", "914.4000")]
    [InlineData("depth", "--columns 1,2,depth:km", "-1000000.0000")]
    [InlineData("alt_kft", "", "304800.0000")]
    [InlineData("level\ndeg,deg,ft", "--columns lon,lat,level", "304.8000")]
    [InlineData("height", "--columns lon,lat", "0.0000")]
    public void A_unit_is_honoured(string heading, string options, string metres) =>
        Assert.EndsWith($",{metres}\n", Run($"{ToUtm} {options}", $"lon,lat,{heading}\n9,0,1000\n").Clean());

    [Theory]
    [InlineData("x,y,z")]
    [InlineData("east,north,up")]
    public void The_vertical_of_another_frame_is_not_a_height(string names) => Assert.EndsWith(",0.0000\n", Run(ToUtm, $"lon,lat,{names}\n9,0,1,2,3\n").Clean());

    [Fact]
    public void Rows_are_whole_wherever_a_read_ends()
    {
        const int Count = 20_000;
        const string Row = "\"ü𝄞\r\n\"\"\",8.548056,47.458056";
        var outcome = Run($"{ToUtm} in.csv", Encoding.Unicode.GetBytes($"\ufeffn,lon,lat\r\n{string.Concat(Enumerable.Repeat($"{Row}\r\n", Count))}x,y,z"));
        outcome.ShouldSay(1, $"line {(2 * Count) + 2},");
        Assert.Equal(Count, outcome.Output.AsSpan().Count($"\r\n{Row},465935.4769,5256167.2439,0.0000"));
    }

    private static void ShouldBeExpected(Outcome outcome) => Assert.Equal(
        Expected,
        JsonElement.Parse(outcome.Clean()).EnumerateArray().Select(row => row.EnumerateObject().TakeLast(3).Select(cell => cell.Value.GetDouble()).ToArray()));
}
