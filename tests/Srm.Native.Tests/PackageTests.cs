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

    // With a cache of its own, where no earlier build of the same version can lie.
    private static void Build(Scratch project, params string[] options) => Shell.Run(
        project.Folder, "dotnet", ["build", "--nologo", "-warnaserror", "-nodeReuse:false", "-p:NuGetAudit=false", $"-p:RestorePackagesPath={project[".packages"]}", .. options]);
}
