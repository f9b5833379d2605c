using System.Buffers.Binary;
using Srm.Engine.Operations;

namespace Srm.Engine.Tests.Operations;

public class GeoidGridTests
{
    internal static string Egm96
    {
        get
        {
            const string Path = "/usr/share/proj/egm96_15.gtx";
            Outside.Need(File.Exists(Path), "egm96_15.gtx, from the package proj-data");
            return Path;
        }
    }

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
        var expected = Outside.Run("cct", "proj-bin", ["-d", "9", "+proj=vgridshift", $"+grids={Egm96}", "+multiplier=1"], places.Select(p => $"{p.Longitude} {p.Latitude} 0 0"));
        Assert.Equal(places.Length, expected.Length);

        var grid = GeoidGrid.Load(Egm96);
        var worst = new Worst("geoid separation, EGM96 (m)");
        foreach (var (place, words) in places.Zip(expected))
        {
            worst.Add(grid.Separation(place.Longitude, place.Latitude) - Outside.Number(words[2]), place);
        }

        worst.AtMost(1e-6);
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
        Assert.Equal(expected, Load(Gtx(-10, 179, 1, 3, 3, [1, 2, 3, 4, 5, 6, -88.8888f, 8, 9])).Separation(longitude, latitude));

    [Fact]
    public void A_damaged_file_is_refused_with_its_fault()
    {
        byte[] good = Gtx(0, 0, 1, 2, 2, [1, 2, 3, 4]);
        (byte[] Bytes, string Fault)[] files =
        [
            (good[..39], "truncated"), (good[..^1], "truncated"), ([.. good, 0], "longer than its header"),
            (Gtx(0, 0, 1e-8, int.MaxValue, 1 << 28, []), "truncated"), (Gtx(0, 0, 1, -2, -2, [1, 2, 3, 4]), "not in the GTX format"),
            (Gtx(0, 0, 0, 2, 2, [1, 2, 3, 4]), "not in the GTX format"), (Gtx(double.NaN, 0, 1, 2, 2, [1, 2, 3, 4]), "not in the GTX format"),
            (Gtx(500, 0, 1, 2, 2, [1, 2, 3, 4]), "not in the GTX format"),
        ];
        Assert.All(files, file => Assert.Contains(file.Fault, Assert.Throws<SrmException>(() => Load(file.Bytes)).Message));
        Assert.Contains("absent.gtx", Assert.Throws<SrmException>(() => GeoidGrid.Load("absent.gtx")).Message);
        Assert.Contains("folder", Assert.Throws<SrmException>(() => GeoidGrid.Load(Outside.Root)).Message);
    }

    private static unsafe GeoidGrid Load(byte[] bytes)
    {
        fixed (byte* start = bytes)
        {
            return GeoidGrid.Load(start, bytes.Length);
        }
    }

    private static byte[] Gtx(double south, double west, double spacing, int rows, int columns, float[] nodes)
    {
        long[] doubles = Array.ConvertAll([south, west, spacing, spacing], BitConverter.DoubleToInt64Bits);
        int[] words = [rows, columns, .. nodes.Select(BitConverter.SingleToInt32Bits)];
        return
        [
            .. doubles.Select(BinaryPrimitives.ReverseEndianness).SelectMany(BitConverter.GetBytes),
            .. words.Select(BinaryPrimitives.ReverseEndianness).SelectMany(BitConverter.GetBytes),
        ];
    }
}
