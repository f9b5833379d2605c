using System.Globalization;
using System.IO.Compression;

namespace Srm.Tests;

/// <summary>Installs the NuGet package that was built here into projects outside the checkout.</summary>
public class PackageTests
{
    private static readonly string s_packages = Path.Combine(Built.Folder, "packages");

    [Test]
    public void A_new_project_converts_a_real_place()
    {
        string example = Markdown.Examples("docs/dotnet.md")[0];
        using var project = new Scratch();
        File.WriteAllText(project["Program.cs"], example);
        File.WriteAllText(project["Consumer.csproj"], $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <InvariantGlobalization>true</InvariantGlobalization>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="libsrm" Version="{Library.Version}" />
              </ItemGroup>
            </Project>
            """);
        Build(project, $"-p:RestoreSources={s_packages}", "-o", "out");
        Assert.That(Shell.Run(project.Folder, "dotnet", "out/Consumer.dll").Lines(), Is.EqualTo(Markdown.Promised(example)));

        // Older runtimes get another build of the same source.
        File.Copy(project[$".packages/libsrm/{Library.Version}/lib/netstandard2.0/Srm.Managed.dll"], project["out/Srm.Managed.dll"], overwrite: true);
        Assert.That(Shell.Run(project.Folder, "dotnet", "out/Consumer.dll").Lines(), Is.EqualTo(Markdown.Promised(example)));
    }

    [Test]
    public void The_package_holds_every_engine_that_was_built()
    {
        using var package = ZipFile.OpenRead(Path.Combine(s_packages, $"libsrm.{Library.Version}.nupkg"));
        string levels = File.ReadLines(Path.Combine(Built.Folder, "CMakeCache.txt")).Single(line => line.StartsWith("SRM_LEVELS:", StringComparison.Ordinal)).Split('=')[1];
        string front = Path.GetFileNameWithoutExtension(Built.Library);
        Assert.That(
            package.Entries.Where(entry => entry.FullName.StartsWith("runtimes/", StringComparison.Ordinal)).Select(entry => Path.GetFileNameWithoutExtension(entry.Name)),
            Is.EquivalentTo(levels.Split(';').Select(level => $"{front}-engine-{level}").Append(front)));
    }

    [Test]
    public void The_Godot_sample_compiles_and_points_an_aircraft_the_right_way()
    {
        using var project = new Scratch();
        project.CopyFiles(Path.Combine(Built.Root, "examples/godot"));
        Shell.Run(project.Folder, "dotnet", "add", "package", "libsrm", "--version", Library.Version, "--no-restore");

        // Nodes need the engine, but Godot's geometry is plain C#.
        File.WriteAllText(project["Check.cs"], """
            using var origin = new Srm.SceneOrigin(Srm.Axes.Godot, 8.5417, 47.3769, 408);
            var aircraft = new Srm.Placement(8.55, 47.38, 900, heading: 90, pitch: 30);
            var before = origin.ToScene(aircraft).ToGodot();
            var after = origin.MoveTo(8.55, 47.38, 800).ToGodot() * before;
            System.Console.WriteLine(after.Origin.DistanceTo(100 * Godot.Vector3.Up));
            System.Console.WriteLine((after.Basis * Godot.Vector3.Forward).DistanceTo(new(Godot.Mathf.Sqrt(0.75f), 0.5f, 0)));
            """);
        Build(project, $"-p:RestoreAdditionalProjectSources={s_packages}", "-p:OutputType=Exe;UseAppHost=false;RollForward=Major;InvariantGlobalization=true", "-o", "out");
        double[] errors = [.. Shell.Run(project.Folder, "dotnet", "out/Flight.dll").Lines().Select(line => double.Parse(line, CultureInfo.InvariantCulture))];
        Assert.That(errors[0], Is.LessThan(2e-4));
        Assert.That(errors[1], Is.LessThan(1e-6));
    }

    // With a cache of its own, where no earlier build of the same version can lie.
    private static void Build(Scratch project, params string[] options) => Shell.Run(
        project.Folder, "dotnet", ["build", "--nologo", "-warnaserror", "-nodeReuse:false", "-p:NuGetAudit=false", $"-p:RestorePackagesPath={project[".packages"]}", .. options]);
}
