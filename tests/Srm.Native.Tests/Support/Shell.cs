using System.Diagnostics;

namespace Srm.Tests.Support;

/// <summary>Runs other programs.</summary>
internal static class Shell
{
    /// <summary>Gives what a program prints, and fails the test unless it succeeds.</summary>
    public static string Run(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.That(process.ExitCode, Is.Zero, $"{program} {string.Join(' ', arguments)}\n{output}{errors.Result}");
        return output;
    }

    public static string[] Lines(this string text) => text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
