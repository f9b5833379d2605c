using System.Formats.Tar;
using System.Globalization;
using System.IO.Compression;
using System.Text.Json;
using Microsoft.CodeAnalysis;

namespace Srm.Tests;

/// <summary>Unpacks the Unity package that was built here, and runs it under Mono with a stand-in for UnityEngine.</summary>
public sealed class UnityTests : IDisposable
{
    private readonly Scratch _project = new();

    [OneTimeSetUp]
    public void Unpack()
    {
        using var archive = new GZipStream(File.OpenRead(Path.Combine(Built.Folder, $"packages/org.libsrm.srm-{Library.Version}.tgz")), CompressionMode.Decompress);
        TarFile.ExtractToDirectory(archive, _project.Folder, overwriteFiles: false);

        // A built player has its plugins in one folder, too.
        _project.CopyFiles(_project["package/Plugins"]);
        _project.CopyFiles(Path.GetDirectoryName(Directory.GetFiles(_project["package"], Path.GetFileName(Built.Library), SearchOption.AllDirectories).Single())!);
        _project.CopyFiles(Path.Combine(Built.Root, "tests/mono"));
    }

    public void Dispose() => _project.Dispose();

    [Test]
    public void Every_asset_has_an_identity_of_its_own()
    {
        var files = Directory.GetFileSystemEntries(_project["package"], "*", SearchOption.AllDirectories).ToLookup(path => Path.GetExtension(path) == ".meta");
        Assert.That(files[true], Is.EquivalentTo(files[false].Select(asset => asset + ".meta")));
        Assert.That(files[true].Select(path => File.ReadAllLines(path)[1]), Is.Unique.And.All.Match("^guid: [0-9a-f]{32}$"));
        Assert.That(Json("package.json").GetProperty("version").GetString(), Is.EqualTo(Library.Version));
        Assert.That(_project[$"package/Plugins/{Json("Runtime/Srm.Unity.asmdef").GetProperty("precompiledReferences")[0]}"], Does.Exist);
    }

    /// <summary>A saved scene names a script by its identity, and its values by the public fields.</summary>
    [Test]
    public void No_frozen_name_is_removed_or_changed()
    {
        string[] scripts = Directory.GetFiles(_project["package/Runtime"], "*.cs");
        var assembly = Compiler.Load(OutputKind.DynamicallyLinkedLibrary, scripts.Append(_project["UnityEngine.cs"]).Select(File.ReadAllText));
        Frozen.Hold(
            "unity-names.txt",
            [
                $"package {Json("package.json").GetProperty("name")}",
                $"assembly {Json("Runtime/Srm.Unity.asmdef").GetProperty("name")}",
                .. Directory.GetFiles(_project["package/Runtime"], "*.meta").Select(path => $"{Path.GetFileName(path)} {File.ReadAllLines(path)[1]}"),
                .. assembly.GetExportedTypes().Where(type => type.Namespace != "UnityEngine").SelectMany(Frozen.Describe),
            ]);
    }

    [Test]
    public void Threads_convert_through_collections_and_null_dereferences([Values("preemptive", "hybrid")] string suspension) =>
        Assert.That(RunUnderMono(suspension, "Stress.cs"), Is.EqualTo(new[] { "465403.284: 0 wrong, 9600 caught, 9600 refused" }));

    [Test]
    public void Objects_keep_their_places_while_the_origin_follows_a_camera()
    {
        File.WriteAllText(_project["Airfield.cs"], Markdown.Examples("docs/unity.md").Single());
        double[][] printed =
        [
            .. RunUnderMono("preemptive", "Flight.cs", "UnityEngine.cs", "Airfield.cs", "-recurse:package/Runtime/*.cs")
                .Select(line => line.Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture)).ToArray()),
        ];

        // From CartConvert of GeographicLib 2.1.2. Floats are 0.06 mm apart here.
        Assert.That(printed[0], Is.EqualTo(new[] { 626.863445, 491.959928, 344.734587 }).Within(1e-4));

        // Eastwards, and 10 degrees up. The aircraft's own horizon is 0.006 degrees from the origin's.
        Assert.That(printed[1], Is.EqualTo(new[] { Math.Cos(Math.PI / 18), Math.Sin(Math.PI / 18), 0 }).Within(2e-4));

        // Every third step of 700 m passes 2 km.
        Assert.That(printed[2], Is.EqualTo(new[] { 10 }));
        Assert.That(printed[3], Is.All.EqualTo(0).Within(1e-3));

        // 21 km away floats are 2 mm apart, and the loose object has been rounded at each move. 1e-7 degrees is 1 cm.
        foreach (double[] placement in printed[4..6])
        {
            Assert.That(placement[..2], Is.EqualTo(new[] { 8.55, 47.38 }).Within(1e-7));
            Assert.That(placement[2], Is.EqualTo(900).Within(0.01));
            Assert.That(placement[3..], Is.EqualTo(new[] { 90, 10, 0 }).Within(1e-4));
        }

        Assert.That(printed[6], Is.All.EqualTo(0).Within(1e-8));
    }

    private JsonElement Json(string name) => JsonElement.Parse(File.ReadAllText(_project[$"package/{name}"]));

    private string[] RunUnderMono(string suspension, params string[] sources)
    {
        string facade = Needs.File("/usr/lib/mono/4.5/Facades/netstandard.dll", "the package mono-devel");
        Shell.Run(_project.Folder, "mcs", ["-warnaserror", "-out:Game.exe", $"-r:{facade}", "-r:System.Numerics", "-r:Srm.Managed.dll", .. sources]);
        return Shell.Run(_project.Folder, "env", $"MONO_THREADS_SUSPEND={suspension}", "timeout", "120", "mono", "Game.exe").Lines();
    }
}
