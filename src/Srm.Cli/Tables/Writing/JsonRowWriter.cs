using System.Text.Json;

namespace Srm.Cli.Tables;

/// <summary>Writes an array with an object a line: the row's cells as strings, then its results.</summary>
internal sealed class JsonRowWriter : RowWriter, IDisposable
{
    private const string Error = "error", Outside = "outside_valid_region", Remark = "remark";

    private readonly Output output;
    private readonly Utf8JsonWriter json;
    private readonly string[] cellNames, resultNames;
    private readonly bool isArray;
    private bool hasRows;

    /// <param name="isArray">False for the one row of a command line, which is an object alone.</param>
    public JsonRowWriter(Output output, Job job, Layout layout, int? digits, bool radians, bool isArray)
        : base(job, layout, digits, radians)
    {
        (this.output, this.isArray, json) = (output, isArray, Json.Writer(output, isIndented: false));
        var cells = Enumerable.Range(0, layout.IsBare ? 0 : layout.Width).Select(i => layout.Header.ElementAtOrDefault(i)?.Trim() is [_, ..] name ? name : $"column_{i + 1}");
        string[] names = Unique([Error, Outside, .. cells, .. Outputs.Select(component => component.Title)]);
        (cellNames, resultNames) = (names[2..^Outputs.Length], names[^Outputs.Length..]);
    }

    public override void Pass(Row row)
    {
    }

    public override void Write(Row row, Values results, bool isOutside, int remark)
    {
        Begin(row, remark);
        Span<byte> number = stackalloc byte[NumberFormat.LongestText];
        for (int i = 0; i < Outputs.Length; i++)
        {
            json.WritePropertyName(resultNames[i]);
            if (Outputs[i].IsText)
            {
                json.WriteStringValue(results.Texts[i]);
            }
            else
            {
                json.WriteRawValue(number[..NumberFormat.Write(results.Numbers[i], Digits[i], DecimalMark.Point, number)], skipInputValidation: true);
            }
        }

        if (isOutside)
        {
            json.WriteBoolean(Outside, true);
        }

        End();
    }

    public override void WriteFailed(Row row, string reason, int remark)
    {
        Begin(row, remark);
        Array.ForEach(resultNames, json.WriteNull);
        json.WriteString(Error, reason);
        End();
    }

    public override void Finish() => output.Write(!isArray ? "\n" : hasRows ? "\n]\n" : "[]\n");

    public void Dispose() => json.Dispose();

    private void Begin(Row row, int remark)
    {
        output.Write(!isArray ? "" : hasRows ? ",\n" : "[\n");
        hasRows = true;
        json.WriteStartObject();
        for (int i = 0; i < cellNames.Length; i++)
        {
            json.WriteString(cellNames[i], row.Cell(i));
        }

        if (remark >= 0)
        {
            json.WriteString(Remark, Characters.Decode(row.Text[row.Fields[remark].Start..]));
        }
    }

    private void End()
    {
        json.WriteEndObject();
        json.Flush();
        json.Reset();
    }
}
