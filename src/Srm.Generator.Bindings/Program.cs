using Srm.Generator;
using Srm.Generator.Bindings;

if (args is not [var path, var csharp, var python, var scratch, .. var systemFolders])
{
    Console.Error.WriteLine("Usage: Srm.Generator.Bindings HEADER CSHARP PYTHON SCRATCH_FOLDER [SYSTEM_INCLUDE_FOLDER...]");
    return 2;
}

var header = HeaderReader.Read(path, systemFolders);
Output.Write(csharp, new CSharpWriter(header).Write());
Output.Write(python, PythonWriter.Write(header));
Output.Write(Path.Combine(scratch, "layout.c"), LayoutWriter.Write(header));
Output.Write(Path.Combine(scratch, "surface.txt"), SurfaceWriter.Write(header));
return 0;
