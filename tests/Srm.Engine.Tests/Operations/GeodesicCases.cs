namespace Srm.Engine.Tests.Operations;

/// <summary>Seeded pairs of points in degrees, of each kind that has troubled a geodesic solver.</summary>
internal static class GeodesicCases
{
    public static readonly string[] Kinds = ["random", "nearly antipodal", "polar", "equatorial", "coincident", "special"];

    public static (Vector3 From, Vector3 To)[] Pairs(string kind, int count, double flattening)
    {
        var random = new Random(18026);
        double Within(double reach) => reach * ((2 * random.NextDouble()) - 1);
        double Small(double reach) => random.Next(8) == 0 ? 0 : Within(reach) * Math.Pow(10, -16 * Math.Pow(random.NextDouble(), 3));
        double Pole() => (90 - Math.Abs(Small(5))) * ((2 * random.Next(2)) - 1);
        Vector3 Anywhere() => new(Within(180), double.RadiansToDegrees(Math.Asin(Within(1))), 0);
        Vector3 At(double longitude, double latitude) => new(Math.IEEERemainder(longitude, 360), Math.Clamp(latitude, -90, 90), 0);

        double astroid = Math.Max(180 * flattening, 0.01);
        (Vector3, Vector3) Pair(Vector3 p) => kind switch
        {
            "random" => (p, Anywhere()),
            "nearly antipodal" => (p, At(p.X + 180 + Small(3 * astroid), Small(3 * astroid) - p.Y)),
            "polar" => (At(p.X, Pole()), random.Next(2) == 0 ? Anywhere() : At(Within(180), Pole())),
            "equatorial" => (At(p.X, Small(0.01)), At(p.X + (random.Next(3) switch { 0 => Within(180), 1 => 180 + Small(2 * astroid), _ => 180 - astroid + Small(0.1) }), Small(0.01))),
            _ => (p, At(p.X + Small(0.001), p.Y + Small(0.001))),
        };

        double[] latitudes = [-90, -45, -1e-200, 0, 1e-17, 30, 45, 90], longitudes = [-180, -90, 0, 1e-200, 1, 179.5, 180 - (180 * flattening), 180];
        return kind == "special"
            ? [.. from a in latitudes from b in latitudes from longitude in longitudes select (At(0, a), At(longitude, b))]
            : [.. Enumerable.Range(0, count).Select(_ => Pair(Anywhere()))];
    }
}
