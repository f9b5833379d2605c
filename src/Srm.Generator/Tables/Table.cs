using nietras.SeparatedValues;

namespace Srm.Generator.Tables;

/// <summary>A column: <c>name</c> alone for numbers, else <c>name:int</c>, <c>name:text</c>, or <c>name:@table</c>.</summary>
internal sealed record Column(string Name, string Type);

/// <summary>One CSV file under <c>data/</c>, whose README describes the format.</summary>
internal sealed record Table(string Name, string[] Comments, Column[] Columns, string[][] Rows)
{
    private const string ConstantsDirective = "constants: ";

    /// <summary>The C type of which the rows are named constants, if they are.</summary>
    public string? CodeType => Comments.FirstOrDefault(line => line.StartsWith(ConstantsDirective, StringComparison.Ordinal))?[ConstantsDirective.Length..];

    public static Table[] ReadAll(string folder) =>
        [.. Directory.GetFiles(folder, "*.csv", SearchOption.AllDirectories).Order(StringComparer.Ordinal).Select(Read)];

    public IEnumerable<string> Cells(string column)
    {
        int index = Array.FindIndex(Columns, c => c.Name == column);
        return index < 0 ? throw new InvalidDataException($"{Name}.csv has no column {column}.") : Rows.Select(row => row[index]);
    }

    public bool Has(string column) => Columns.Any(c => c.Name == column);

    private static Table Read(string path)
    {
        var lines = File.ReadAllLines(path).ToLookup(line => line.StartsWith('#'));
        using var reader = Sep.New(',').Reader(o => o with { Unescape = true }).FromText(string.Join('\n', lines[false]));
        Column[] columns = [.. reader.Header.ColNames.Select(n => n.Split(':')).Select(n => new Column(n[0], n.ElementAtOrDefault(1) ?? "double"))];
        var rows = new List<string[]>();
        foreach (var row in reader)
        {
            rows.Add(row[..].ToStringsArray());
        }

        return new(Path.GetFileNameWithoutExtension(path), [.. lines[true].Select(line => line[1..].Trim())], columns, [.. rows]);
    }
}
