using System.Buffers;

namespace Srm.Cli.Tables;

/// <summary>Reads one component from its cell, and from those that hold its other parts.</summary>
/// <param name="survey">If given, gets each number as it was written, and none is held to be ambiguous.</param>
internal sealed class CellReader(Component component, Column column, Layout layout, bool radians, List<Number>? survey)
{
    private static readonly SearchValues<char> s_letters = SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    // From the column's unit to the command's.
    private readonly double _unitSize = column.UnitSize / (component.IsAngle && radians ? Angle.DegreesInRadian : 1) ?? 1;
    private readonly bool _mayBeSimple = !component.IsText && column.Parts.Count == 0 && survey is null;
    private readonly DecimalMark _mark = layout.Decimals.Mark;

    /// <summary>Reads a plain number, which nearly every cell is.</summary>
    public bool TryReadQuickly(Row row, int place, out double value)
    {
        value = 0;
        bool isRead = _mayBeSimple && Number.TryParseSimple(row.Inner(place), _mark, out value);
        value *= _unitSize * column.Sign;
        return isRead;
    }

    /// <summary>Whether an optional value is left out, by an empty cell or by a program's word for one.</summary>
    public bool IsGap(Row row, int place) => component.IsOptional && Text(row, place).ToUpperInvariant() is "" or "NA" or "N/A" or "#N/A" or "NULL" or "NONE";

    /// <returns>Null, or a sentence that says what is wrong.</returns>
    /// <exception cref="RefusalException">A number could be read in two ways.</exception>
    public string? Read(Row row, int place, out double number, out string text)
    {
        (number, text) = (0, "");
        string cell = Text(row, place);
        string? fault = component.Quantity switch
        {
            _ when cell == "" => $"is empty, and the {component.Title} is needed",
            Quantity.Zone => ReadZone(cell, row, out text),
            Quantity.GridReference => ReadGridReference(cell, out text),
            Quantity.Time => ReadTime(cell, row, out text),
            Quantity.Length => ReadLength(cell, row, place, out number),
            _ => ReadAngle(cell, row, out number),
        };
        return fault is null ? null : $"{Characters.Echo(string.Join(' ', column.Parts.Values.Append(place).Order().Select(row.Cell)))} {fault}.";
    }

    // A leading apostrophe is a spreadsheet's way to keep a cell as text.
    private static string Text(Row row, int place) => row.PlainCell(place).TrimStart('\'');

    private static string Squeezed(string cell) => cell.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant();

    // The readers return null, or the rest of a sentence that begins with the cell.
    // Of a text they check enough to tell the columns apart. The library judges the rest.
    private static string? ReadGridReference(string cell, out string reference)
    {
        reference = Squeezed(cell);
        return reference.AsSpan().Trim("0123456789") is [>= 'A', >= 'A', >= 'A'] ? null : "is not an MGRS reference, such as 32UMA6912343210";
    }

    private string PartOf(Row row, Part part) => column.Parts.TryGetValue(part, out int place) ? Text(row, place) : "";

    private string? ReadZone(string cell, Row row, out string zone)
    {
        zone = Squeezed(cell);
        if (zone is [.., >= '0' and <= '9'] && Angle.HemisphereOf(PartOf(row, Part.Hemisphere)) is not '\0' and var letter)
        {
            zone += letter;
        }

        return zone is [>= '0' and <= '9', .., 'N' or 'S'] ? null : "is not a zone with its hemisphere, such as 32N or 56S";
    }

    private string? ReadTime(string cell, Row row, out string time)
    {
        bool isTimeOfDay = cell.IndexOf(':', StringComparison.Ordinal) is 1 or 2;
        time = isTimeOfDay && PartOf(row, Part.Date) is [_, ..] date ? $"{date}T{(cell[1] == ':' ? "0" : "")}{cell}" : cell;

        // With the year first, a date has one meaning.
        if (time is [_, _, _, _, '/', _, _, '/', ..])
        {
            time = time.Replace('/', '-');
        }

        return char.IsAsciiDigit(time[0]) && time.AsSpan().ContainsAny("-T") ? null : "is not an ISO 8601 time, such as 2024-03-20T03:06:00Z";
    }

    private string? ReadAngle(string cell, Row row, out double value)
    {
        value = 0;
        string Marked(Part part, char sign) => PartOf(row, part) is var text && text is [.., >= '0' and <= '9'] ? $" {text}{sign}" : $" {text}";
        if (Angle.Parse(column.Parts.Count == 0 ? cell : $"{cell}{Marked(Part.Minutes, '\'')}{Marked(Part.Seconds, '"')}".TrimEnd(), out var angle) is { } fault)
        {
            return fault;
        }

        if (PartOf(row, Part.Hemisphere) is [_, ..] word && (fault = AddHemisphere(ref angle, Angle.HemisphereOf(word))) is not null)
        {
            return fault;
        }

        bool hasHemisphere = angle.Hemisphere != 0;
        if (hasHemisphere && !component.Hemispheres.Contains(angle.Hemisphere, StringComparison.Ordinal))
        {
            return $"has the hemisphere {angle.Hemisphere}, which does not suit the {component.Title}";
        }

        // What the cell says of its unit and its direction counts before what the header says.
        double size = !angle.IsInDegrees ? _unitSize : radians ? 1 / Angle.DegreesInRadian : 1;
        int sign = !hasHemisphere ? column.Sign : component.Quantity == Quantity.WestLongitude ? -1 : 1;
        value = angle.Value * size * sign;
        return Judge(new(angle.Value, angle.Mark));
    }

    // A table may have both a sign and a column of hemispheres.
    private static string? AddHemisphere(ref Angle angle, char letter)
    {
        if (letter == 0)
        {
            return "has a hemisphere that is not N, S, E or W";
        }

        bool isNegative = letter is 'S' or 'W';
        if (angle.Hemisphere == 0 ? angle.Value < 0 && !isNegative : angle.Hemisphere != letter)
        {
            return "is in two hemispheres";
        }

        angle = angle with { Value = Math.CopySign(angle.Value, isNegative ? -1 : 1), Hemisphere = letter };
        return null;
    }

    private string? ReadLength(string cell, Row row, int place, out double value)
    {
        value = 0;
        int unitAt = cell.AsSpan().LastIndexOfAnyExcept(s_letters) + 1;
        if (!Number.TryParse(cell.AsSpan(0, unitAt).TrimEnd(), out var number))
        {
            return "is not a finite number";
        }

        double size = _unitSize;
        if ((unitAt < cell.Length ? cell[unitAt..] : PartOf(row, Part.Unit)) is [_, ..] word)
        {
            if (NamedUnit.Named(word.ToLowerInvariant()) is not { IsAngle: false } unit)
            {
                return "is not in a unit of length that srm knows";
            }

            size = unit.Size;
        }

        double? count = survey is null ? layout.Decimals.ValueOf(number) : number.Value;
        value = size * column.Sign * (count ?? throw new RefusalException(
            $"line {row.Line}, {layout.Describe(place)}: {Characters.Echo(cell)} is ambiguous: it could be {number.Value} or {number.ValueIfGrouped}. "
            + "Give the decimal mark with --decimal point or --decimal comma."));
        return Judge(number);
    }

    private string? Judge(Number number)
    {
        survey?.Add(number);
        return layout.Decimals.Forbids(number) ? "does not have the decimal mark that --decimal gives" : null;
    }
}
