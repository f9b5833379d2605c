using System.CommandLine;
using Srm.Cli.Tables;

namespace Srm.Cli.Commands;

/// <summary>The arguments of every command that reads rows and adds results to them.</summary>
internal sealed class RowOptions
{
    private static readonly Dictionary<string, Separator> Separators = new()
    {
        ["comma"] = Separator.Comma,
        ["semicolon"] = Separator.Semicolon,
        ["tab"] = Separator.Tab,
        ["bar"] = Separator.Bar,
        ["space"] = Separator.Spaces,
    };

    private readonly Argument<string[]> source = new("input") { Description = "A file, or the values of one row. With neither, standard input is read." };
    private readonly Option<string> output = Usage.Text("--output", "FILE", "Write here. The file is replaced only when all is written, and may be the input.", "-o");
    private readonly Option<string> columns = Usage.Text("--columns", "A,B,...", "The input's columns, by name or number from 1, in the order of the components. NAME:ft gives a unit.");
    private readonly Option<string> separator = Usage.Text("--separator", null, "What parts the fields, if not to be found from the input.").AcceptOnlyFromAmong([.. Separators.Keys]);
    private readonly Option<string> mark = Usage.Text("--decimal", null, "The decimal mark, if not to be found from the input.").AcceptOnlyFromAmong("point", "comma");
    private readonly Option<string> digits = Usage.Text("--digits", "N|full", "Decimals to print, or the shortest text that keeps every bit. The default is worth about 0.1 mm.");
    private readonly Option<bool> radians = Usage.Flag("--radians", "Read and print angles in radians, not degrees.");
    private readonly Option<bool> json = Usage.Json();

    public void AddTo(Command command)
    {
        command.Add(source);
        Array.ForEach<Option>([output, columns, separator, mark, digits, radians, json], command.Add);
    }

    public bool UsesRadians(ParseResult call) => call.GetValue(radians);

    /// <param name="reading">What the command's own options say of the input.</param>
    public int Run(ParseResult call, Job job, ReadingOptions reading)
    {
        string[] words = call.GetValue(source) ?? [];
        Usage.RefuseUnknownOptions(call, words);
        if (words.Length > 1 && Array.Find(words, word => !Number.TryParse(word, out _) && File.Exists(word)) is { } file)
        {
            throw new RefusalException($"Give one file, such as {Characters.Echo(file)}, or the values of one row. --output names a file to write.");
        }

        reading = reading with
        {
            Columns = call.GetValue(columns),
            Separator = call.GetValue(separator) is { } name ? Separators[name] : null,
            Mark = call.GetValue(mark) switch { "point" => DecimalMark.Point, "comma" => DecimalMark.Comma, _ => DecimalMark.None },
            Radians = UsesRadians(call),
        };
        var writing = new WritingOptions(ParseDigits(call.GetValue(digits)), call.GetValue(json), IsOneRow: words.Length > 1);
        var input = words.Length > 1 ? new Input(string.Join(' ', words.Select(Quoted))) : Input.Open(words.FirstOrDefault());
        using var sink = new Output(call.GetValue(output));
        return TableRun.Run(job, input, sink, reading, writing);
    }

    private static string Quoted(string word) => word.Any(char.IsWhiteSpace) ? $"\"{word.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : word;

    private static int? ParseDigits(string? text) => text switch
    {
        null => null,
        "full" => NumberFormat.Full,
        _ => int.TryParse(text, out int count) && count is >= 0 and <= NumberFormat.MostDecimals ? count
            : throw new RefusalException($"--digits takes 'full' or a number from 0 to {NumberFormat.MostDecimals}, not {Characters.Echo(text)}."),
    };
}
