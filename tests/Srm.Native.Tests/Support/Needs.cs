namespace Srm.Tests.Support;

/// <summary>What a test needs from outside the project. Without it the test skips, but fails when CI is true.</summary>
internal static class Needs
{
    public static string File(string path, string source)
    {
        if (!System.IO.File.Exists(path))
        {
            Assert.That(Environment.GetEnvironmentVariable("CI"), Is.Not.EqualTo("true"), $"CI needs {path}, from {source}.");
            Assert.Ignore($"Needs {path}, from {source}.");
        }

        return path;
    }
}
