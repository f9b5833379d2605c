using Srm.Engine.Operations;

namespace Srm.Engine.Tests.Operations;

public class GeoidGridTests
{
    [SkippableFact]
    public void Separations_are_those_of_PROJ()
    {
        var random = new Random(96);
        double[] longitudes = [-180, -179.9, -0.1, 0, 179.75, 179.9, 179.999999, 180], latitudes = [-90, -89.9, -33.3, 0, 89.9, 90];
        (double Longitude, double Latitude)[] places =
        [
            .. from longitude in longitudes from latitude in latitudes select (longitude, latitude),
            .. Enumerable.Range(0, 10_000).Select(_ => ((360 * random.NextDouble()) - 180, (180 * random.NextDouble()) - 90)),
        ];
        HoldToProj("EGM96", Gtx.Egm96, places);
    }

    /// <summary>Rough grids of random nodes, in the layouts that publishers use. One node in fifty has no value.</summary>
    [SkippableTheory]
    [InlineData("regional, in longitudes from 0 to 360", 24, 230, 1 / 60.0, 1 / 60.0, 40, 70)]
    [InlineData("regional, with unequal spacings", 41, -5.5, 0.025, 1 / 30.0, 50, 30)]
    [InlineData("across the antimeridian", -48, 166, 0.5, 0.5, 30, 50)]
    [InlineData("across the antimeridian from the west", 49, -188, 0.5, 0.5, 30, 50)]
    [InlineData("across Greenwich from the east", 49, 352, 0.25, 0.25, 30, 50)]
    [InlineData("global, from Greenwich", -90, 0, 10, 10, 19, 36)]
    [InlineData("global, with its seam twice", -90, -180, 10, 10, 19, 37)]
    public void Other_grids_agree_with_PROJ_and_refuse_the_cells_around_a_hole(string kind, double south, double west, double rowStep, double columnStep, int rows, int columns)
    {
        var random = new Random(rows * columns);
        float[] nodes = [.. Enumerable.Range(0, rows * columns).Select(_ => random.Next(50) == 0 ? Gtx.NoData : (float)random.Between(-50, 50))];
        byte[] bytes = Gtx.Of(south, west, rowStep, rows, columns, nodes, columnStep);
        int cells = columns * columnStep == 360 ? columns : columns - 1;
        var places = Enumerable.Range(0, 2000).Select(_ => (X: random.Between(0, cells), Y: random.Between(0, rows - 1))).ToLookup(
            p => Enumerable.Range(0, 4).Any(corner => nodes[(((int)p.Y + (corner / 2)) * columns) + (((int)p.X + (corner % 2)) % columns)] == Gtx.NoData),
            p => (Longitude: Math.IEEERemainder(west + (p.X * columnStep), 360), Latitude: south + (p.Y * rowStep)));

        // There PROJ would make do with the other corners.
        var grid = Gtx.Load(bytes);
        Assert.NotEmpty(places[true]);
        Assert.All(places[true], place => Assert.Equal(double.NaN, grid.Separation(place.Longitude, place.Latitude)));

        string path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}.gtx");
        File.WriteAllBytes(path, bytes);
        try
        {
            HoldToProj(kind, path, [.. places[false]]);
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Theory]
    [InlineData(179, -10, 1)]
    [InlineData(180.5, -9.5, 4)]
    [InlineData(-179.5, -9.5, 4)]
    [InlineData(-179, -9, 6)]
    [InlineData(179.5, -9, 4.5)]
    [InlineData(178.99999999999997, -10.000000000000002, 1)]
    [InlineData(179.5, -8.5, double.NaN)]
    [InlineData(178.999, -9.5, double.NaN)]
    [InlineData(-178.999, -9.5, double.NaN)]
    [InlineData(180, -10.001, double.NaN)]
    [InlineData(180, -7.999, double.NaN)]
    [InlineData(double.NaN, -9, double.NaN)]
    [InlineData(180, double.NaN, double.NaN)]
    public void A_regional_grid_serves_up_to_its_edges_and_holes(double longitude, double latitude, double expected) =>
        Assert.Equal(expected, Gtx.Load(Gtx.Of(-10, 179, 1, 3, 3, [1, 2, 3, 4, 5, 6, Gtx.NoData, 8, 9])).Separation(longitude, latitude));

    [Fact]
    public void A_damaged_file_is_refused_with_its_fault()
    {
        byte[] good = Gtx.Of(0, 0, 1, 2, 2, [1, 2, 3, 4]);
        (byte[] Bytes, string Fault)[] files =
        [
            (good[..39], "truncated"), (good[..^1], "truncated"), ([.. good, 0], "longer than its header"),
            (Gtx.Of(0, 0, 1e-8, int.MaxValue, 1 << 28, []), "truncated"), (Gtx.Of(0, 0, 1, -2, -2, [1, 2, 3, 4]), "not in the GTX format"),
            (Gtx.Of(0, 0, 0, 2, 2, [1, 2, 3, 4]), "not in the GTX format"), (Gtx.Of(double.NaN, 0, 1, 2, 2, [1, 2, 3, 4]), "not in the GTX format"),
            (Gtx.Of(500, 0, 1, 2, 2, [1, 2, 3, 4]), "not in the GTX format"),
        ];
        Assert.All(files, file => Assert.Contains(file.Fault, Assert.Throws<SrmException>(() => Gtx.Load(file.Bytes)).Message));
        Assert.Contains("absent.gtx", Assert.Throws<SrmException>(() => GeoidGrid.Load("absent.gtx")).Message);
        Assert.Contains("folder", Assert.Throws<SrmException>(() => GeoidGrid.Load(Outside.Root)).Message);
    }

    private static void HoldToProj(string kind, string path, (double Longitude, double Latitude)[] places)
    {
        var expected = Outside.Run("cct", "proj-bin", ["-d", "12", "+proj=vgridshift", $"+grids={path}", "+multiplier=1"], places.Select(p => $"{p.Longitude} {p.Latitude} 0 0"));
        Assert.Equal(places.Length, expected.Length);

        var grid = GeoidGrid.Load(path);
        var worst = new Worst($"geoid separation, {kind} (m)");
        foreach (var (place, words) in places.Zip(expected))
        {
            worst.Add(grid.Separation(place.Longitude, place.Latitude) - Outside.Number(words[2]), place);
        }

        worst.AtMost(1e-9);
    }
}
