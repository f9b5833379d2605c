using Srm.Generator;
using Srm.Generator.Header;
using Srm.Generator.Tables;

switch (args)
{
    case ["tables", var data, var output]:
        Output.Write(output, TableWriter.Write(data));
        return 0;
    case ["header", var root, var output, var reference]:
        string header = HeaderWriter.Write(root);
        Output.Write(output, header);
        Output.Write(reference, ReferenceWriter.Write(header));
        return 0;
    case ["forwarders", var root, var output]:
        Output.Write(output, ForwarderWriter.Write(root));
        return 0;
    case ["sweep", var root, var output]:
        Output.Write(output, SweepWriter.Write(root));
        return 0;
    default:
        Console.Error.WriteLine("Usage: Srm.Generator tables DATA OUTPUT | header ROOT OUTPUT REFERENCE | forwarders ROOT OUTPUT | sweep ROOT OUTPUT");
        return 2;
}
