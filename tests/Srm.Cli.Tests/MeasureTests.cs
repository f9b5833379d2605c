namespace Srm.Cli.Tests;

/// <summary>Geodesics, MGRS, geoids and map factors. Expected values are from GeographicLib 2.1.2's GeodSolve and GeoConvert.</summary>
public sealed class MeasureTests : Shell
{
    private const string ZurichToSydney = "16565571.8662 77.569629992 127.197656030";

    [Theory]
    [InlineData("", "8.548056 47.458056 151.177222 -33.946111", ZurichToSydney)]
    [InlineData("", "47.458056N 8.548056E 33.946111S 151.177222E", ZurichToSydney)]
    [InlineData("", "lat1 lon1 lat2 lon2\n47.458056 8.548056 -33.946111 151.177222", ZurichToSydney)]
    [InlineData("", "to_lat to_lon from_lat from_lon\n-33.946111 151.177222 47.458056 8.548056", ZurichToSydney)]
    [InlineData("--frame PLANETODETIC", "47.458056 -8.548056 -33.946111 -151.177222", ZurichToSydney)]
    [InlineData("--direct", "8.548056 47.458056 90 100000", "9.874124884 47.450387173 90.976984433")]
    [InlineData("--direct", "lat lon bearing distance_km\n47.458056 8.548056 90 100", "9.874124884 47.450387173 90.976984433")]
    [InlineData("--radians --frame CELESTIODETIC:a=1000,inverse_flattening=0", "0 0 1 0", "1000.0000 1.57079632679 1.57079632679")]
    public void A_geodesic_is_solved(string options, string input, string results) => Assert.EndsWith($"{results}\n", Run($"srm geodesic {options}", input).Clean());

    [Theory]
    [InlineData("47 8 -33 151", 1, "--columns 2,1,4,3")]
    [InlineData("8 47 151", 1, "start_longitude start_latitude end_longitude end_latitude")]
    [InlineData("--frame LOCAL_SPACE_RECTANGULAR_3D:forward=positive_primary_axis,up=positive_tertiary_axis 0 0 0 1 1 1", 2, "--frame")]
    public void A_wrong_geodesic_names_its_cause(string arguments, int status, string cause) => Run($"srm geodesic {arguments}").ShouldSay(status, cause);

    [Theory]
    [InlineData("--frame UTM:32N --from EPSG:4326 12 50", "1.0001676821 1.0001676821 2.299008435")]
    [InlineData("--frame UTM --from EPSG:4326 151.177222 -33.946111", "0.9999497898 0.9999497898 1.018102437 56S")]
    [InlineData("--frame UTM:32N 500000 5000000", "0.9996000000 0.9996000000 0.000000000")]
    [InlineData("--frame EQUIDISTANT_CYLINDRICAL:origin_longitude=0,a=1,inverse_flattening=0 0 1.0471975511965976", "1.0000000000 2.0000000000 0.000000000")]
    public void A_map_gives_its_factors(string arguments, string factors) => Assert.Equal($"{factors}\n", Run($"srm factors {arguments}").Clean());

    [Fact]
    public void A_point_that_is_on_no_map_has_no_factors() => Run("srm factors --frame UTM:32N --from EPSG:4326 9 95").ShouldSay(1, "past a pole");

    [Theory]
    [InlineData("EPSG:4326")]
    [InlineData("MGRS")]
    public void Only_a_map_has_factors(string frame) => Run($"srm factors --frame {frame} 1 2").ShouldSay(2, "not a map projection");

    [Theory]
    [InlineData("--from EPSG:4326 --to MGRS", Zurich, "32TMT6593556167")]
    [InlineData("--from UTM:32N --to mgrs:2", ZurichInUtm, "32TMT6556")]
    [InlineData("--from EPSG:4326 --to MGRS", "n;lon;lat\na;151,177222;-33,946111", "a;151,177222;-33,946111;56HLH3155342322")]
    [InlineData("--from MGRS --to EPSG:4326", "32TMT6593556167", "8.548056286 47.458058306 0.0000")]
    [InlineData("--from MGRS --to EPSG:4326 32TMT6593556167", "", "8.548056286 47.458058306 0.0000")]
    [InlineData("--from MGRS --to EPSG:4326", "32TMT6593556167 12", "8.548056286 47.458058306 12.0000")]
    [InlineData("--from MGRS --to EPSG:4326", "# a; b\n32t mt 65935 56167", "8.548056286 47.458058306 0.0000")]
    [InlineData("--from MGRS --to EPSG:4326", "32 T MT 65935 56167 12345", "8.548056286 47.458058306 12345.0000")]
    [InlineData("--from MGRS --to EPSG:4326", "MGRS\n32TMT6593556167", "32TMT6593556167 8.548056286 47.458058306 0.0000")]
    [InlineData("--from MGRS --to UTM", "id,MGRS\n1,32T MT 65935 56167", "1,32T MT 65935 56167,465935.5000,5256167.5000,0.0000,32N")]
    public void Mgrs_is_a_source_and_a_target(string options, string input, string row) => Assert.Equal(row, Run($"srm convert {options}", input).Clean().TrimEnd().Split('\n')[^1]);

    [Fact]
    public void A_reference_that_names_no_square_is_a_bad_row() =>
        Run("srm convert --from MGRS --to EPSG:4326", "32TMT6593556167\n32TMT659355616\n").ShouldSay(1, "line 2, column 1: '32TMT659355616'");

    [Theory]
    [InlineData("--to EPSG:4326 --geoid g.gtx", "0.000000000 0.000000000 75.0000")]
    [InlineData("--to EPSG:4326 --from-geoid g.gtx", "0.000000000 0.000000000 125.0000")]
    [InlineData("--to UTM --geoid g.gtx", "166021.4431 0.0000 75.0000 31N")]
    [InlineData("--to MGRS:0 --geoid g.gtx", "31NAA 75.0000")]
    [InlineData("--to EPSG:4978 --geoid g.gtx", "6378262.0000 0.0000 0.0000")]
    public void Heights_are_above_the_geoid(string options, string row)
    {
        // A GTX grid of two by two about (0, 0), which is 25 m up everywhere. The format is big-endian.
        byte[][] fields = [.. new[] { -1.0, -1, 2, 2 }.Select(BitConverter.GetBytes), .. new[] { 2, 2 }.Select(BitConverter.GetBytes), .. Enumerable.Repeat(BitConverter.GetBytes(25f), 4)];
        File.WriteAllBytes(PathOf("g.gtx"), [.. fields.SelectMany(Enumerable.Reverse)]);
        var outcome = Run($"srm convert --from EPSG:4326 {options}", "0 0 100\n9 9 100\n");
        outcome.ShouldSay(1, "line 2");
        Assert.Equal(row, outcome.Lines[0]);
    }

    [Theory]
    [InlineData("9 0 1000 ft", 1, "'ft' is a unit that stands apart")]
    [InlineData("9,0,1000,km", 1, "'km' is a unit that stands apart")]
    [InlineData("0.15 0.8 rad", 1, "'rad' is a unit that stands apart")]
    [InlineData("lon,lat,alt_100ft\n9,0,350", 2, "not in a unit of length")]
    [InlineData("lon,lat,ALTFT\n9,0,1000", 0, "taken as 0, not from column 3")]
    [InlineData("lon,lat,geoaltitude\n9,0,1000", 0, "taken as 0, not from column 3")]
    public void A_unit_or_a_height_is_never_dropped_in_silence(string input, int status, string message) => Run(ToUtm, input).ShouldSay(status, message);

    [Fact]
    public void Metres_may_stand_apart() => Assert.Equal($"{ZurichInUtm} m\n", Run(ToUtm, $"{Zurich} m\n").Clean());

    [Theory]
    [InlineData("--geoid absent.gtx", "9 0", 2, "absent.gtx")]
    [InlineData("--geoid in.csv", "9 0", 2, "GTX")]
    [InlineData("", "lon,lat,Altitude (m MSL)\n9,0,1", 0, "--from-geoid")]
    public void A_missing_geoid_is_named(string options, string input, int status, string message) => Run($"{ToUtm} {options}", input).ShouldSay(status, message);
}
