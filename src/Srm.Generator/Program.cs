using Srm.Generator;
using Srm.Generator.Tables;

switch (args)
{
    case ["tables", var data, var output]:
        Output.Write(output, TableWriter.Write(data));
        return 0;
    default:
        return 2;
}
