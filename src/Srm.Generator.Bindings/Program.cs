using Srm.Generator;
using Srm.Generator.Bindings;

if (args is not [var path, var csharp, var python, var layout, .. var systemFolders])
{
    Console.Error.WriteLine("Usage: Srm.Generator.Bindings HEADER CSHARP PYTHON LAYOUT_PROGRAM [SYSTEM_INCLUDE_FOLDER...]");
    return 2;
}

var header = HeaderReader.Read(path, systemFolders);
Output.Write(csharp, new CSharpWriter(header).Write());
Output.Write(python, PythonWriter.Write(header));
Output.Write(layout, LayoutWriter.Write(header));
return 0;
