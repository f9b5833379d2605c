namespace Srm.Tests.Support;

/// <summary>Assertions that many tests share.</summary>
internal static class Expect
{
    public static void Near(Coordinate3D actual, (double, double, double) expected, double tolerance) => Near(actual.Euclidean, expected, tolerance);

    public static void Near(Vector3D actual, (double X, double Y, double Z) expected, double tolerance) =>
        Assert.That(new[] { actual.X, actual.Y, actual.Z }, Is.EqualTo(new[] { expected.X, expected.Y, expected.Z }).Within(tolerance));

    public static void Refused(TestDelegate call, Status status, string cause)
    {
        var error = Assert.Throws<SrmException>(call)!;
        Assert.That(error.Message, Does.Contain(cause));
        Assert.That(error.Status, Is.EqualTo(status));
    }

    public static void Misused(TestDelegate call, string parameter) => Assert.That(Assert.Catch<ArgumentException>(call)!.ParamName, Is.EqualTo(parameter));
}
