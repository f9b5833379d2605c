using System.Buffers;

namespace Srm.Cli.Tables;

/// <summary>Takes a job's inputs from the rows of a layout.</summary>
/// <param name="survey">If given, gets each number as it was written, and none is held to be ambiguous.</param>
internal sealed class RowReader(Component[] components, Layout layout, bool radians, List<Number>? survey = null)
{
    private static readonly SearchValues<char> Letters = SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    private readonly int needed = components.Count(component => !component.IsOptional);
    private readonly int[] places = layout.Columns?.Select(column => column.Index).ToArray() ?? new int[components.Length];
    private readonly double[] scales = [.. components.Select((component, i) => Scale(component, layout.Columns?[i], radians))];

    /// <summary>The field that each input came from in the last row, or -1.</summary>
    public ReadOnlySpan<int> Places => places;

    /// <summary>The first field of the words that follow the last bare row's values, or -1.</summary>
    public int Remark { get; private set; } = -1;

    /// <summary>The last row had a column for an optional value, and left it empty.</summary>
    public bool HadGap { get; private set; }

    /// <exception cref="RefusalException">A number could be read in two ways.</exception>
    public Failure? Read(Row row, Values values)
    {
        HadGap = false;
        var failure = layout.IsBare ? PlaceBareValues(row) : CheckWidth(row);
        for (int i = 0; i < places.Length && failure is null; i++)
        {
            if (places[i] < 0)
            {
                values.Numbers[i] = 0;
            }
            else if (!components[i].IsText && survey is null && layout.Columns?[i].Companion is null or < 0
                && Number.TryParseSimple(row.Inner(places[i]), layout.Decimals.Mark, out double value))
            {
                values.Numbers[i] = value * scales[i];
            }
            else if (ReadCell(row, i, values) is { } reason)
            {
                failure = new($"{Characters.Echo(row.Cell(places[i]))} {reason}.", i);
            }
        }

        return failure;
    }

    /// <summary>Whether a table's row would read with its first two inputs in each other's columns.</summary>
    public bool ReadsSwapped(Row row, Values values)
    {
        if (layout.IsBare || components is not [{ IsAngle: true }, { IsAngle: true }, ..])
        {
            return false;
        }

        places.AsSpan(0, 2).Reverse();
        bool reads = Read(row, values) is null;
        places.AsSpan(0, 2).Reverse();
        return reads;
    }

    private static double Scale(Component component, Column? column, bool radians) =>
        (column?.Sign ?? 1) * (column?.UnitSize / (component.IsAngle && radians ? NamedUnit.DegreesInRadian : 1) ?? 1);

    private static bool HasHemisphere(Row row, int field, string letters) =>
        row.Inner(field) is [var first, .., var last] && Math.Max(first, last) > '9'
        && Angle.Parse(row.PlainCell(field), out var angle) is null && letters.Contains(angle.Hemisphere, StringComparison.Ordinal);

    // A surplus or, between spaces, a missing field may have moved the coordinates to other columns.
    private Failure? CheckWidth(Row row) =>
        (row.Count > layout.Width && row.FilledCount > layout.Width) || (row.Count < layout.Width && layout.IsSpaced)
            ? new($"{Characters.Echo(Characters.Decode(row.Text))} has {row.Count} columns where the table has {layout.Width}.")
            : null;

    private Failure? PlaceBareValues(Row row)
    {
        if (components[0].Quantity == Quantity.GridReference && layout.IsSpaced)
        {
            SpacedFields.JoinGridReference(row);
        }

        int filled = row.FilledCount, count = 0;
        while (count < filled && !Row.IsComment(row.Raw(count)) && (count < components.Length || row.IsNumeric(count)))
        {
            count++;
        }

        Remark = count < filled ? count : -1;
        if (count != needed && count != components.Length)
        {
            Array.Fill(places, -1);
            return new($"{Characters.Echo(Characters.Decode(row.Text))} has {count} value{(count == 1 ? "" : "s")}, but a row is "
                + string.Join(' ', components.Select(c => c.IsOptional ? $"[{c.Title}]" : c.Title))
                + (count > components.Length ? "; --columns chooses among more." : components[^1].Quantity == Quantity.Time ? "; --time gives one time to all." : "."));
        }

        for (int i = 0, field = 0; i < places.Length; i++)
        {
            places[i] = components[i].IsOptional && count == needed ? -1 : field++;
        }

        // Hemisphere letters say which angle is which, whatever their order.
        for (int i = 0; i + 1 < places.Length; i++)
        {
            var pair = (components[i].Quantity, components[i + 1].Quantity);
            if ((pair is (Quantity.Longitude, Quantity.Latitude) && HasHemisphere(row, places[i], "NS") && HasHemisphere(row, places[i + 1], "EW"))
                || (pair is (Quantity.Latitude, Quantity.WestLongitude) && HasHemisphere(row, places[i], "EW") && HasHemisphere(row, places[i + 1], "NS")))
            {
                (places[i], places[i + 1]) = (places[i + 1], places[i]);
                i++;
            }
        }

        return null;
    }

    // These return null, or the rest of a sentence that begins with the cell.
    private string? ReadCell(Row row, int i, Values values)
    {
        var component = components[i];

        // A leading apostrophe is a spreadsheet's way to keep a cell as text.
        string cell = row.PlainCell(places[i]).TrimStart('\'');
        string companion = layout.Columns?[i].Companion is >= 0 and int other && other != places[i] ? row.PlainCell(other) : "";
        if (cell.Length == 0)
        {
            (values.Numbers[i], HadGap) = (0, true);
            return component.IsOptional ? null : $"is empty, and the {component.Title} is needed";
        }

        if (component.IsText)
        {
            values.Texts[i] = component.Quantity != Quantity.Time ? cell.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant()
                : companion.Length > 0 && cell.IndexOf(':', StringComparison.Ordinal) is 1 or 2 ? $"{companion}T{cell}" : cell;
            return CheckShape(component.Quantity, values.Texts[i]);
        }

        return component.IsAngle ? ReadAngle($"{cell} {companion}".TrimEnd(), i, out values.Numbers[i]) : ReadLength(cell, row, i, out values.Numbers[i]);
    }

    // Enough to tell the columns apart. The library judges the rest.
    private static string? CheckShape(Quantity quantity, string text) => quantity switch
    {
        Quantity.Zone when text is not [>= '0' and <= '9', .., 'N' or 'S'] => "is not a zone with its hemisphere, such as 32N or 56S",
        Quantity.GridReference when text.AsSpan().Trim("0123456789") is not [>= 'A', >= 'A', >= 'A'] => "is not an MGRS reference, such as 32UMA6912343210",
        Quantity.Time when !char.IsAsciiDigit(text[0]) || !text.AsSpan().ContainsAny("-T") => "is not an ISO 8601 time, such as 2024-03-20T12:00:00Z",
        _ => null,
    };

    private string? ReadAngle(string cell, int i, out double value)
    {
        value = 0;
        if (Angle.Parse(cell, out var angle) is { } reason)
        {
            return reason;
        }

        var quantity = components[i].Quantity;
        if ((quantity, angle.Hemisphere) is not ((_, '\0') or (Quantity.Latitude, 'N' or 'S') or (Quantity.Longitude or Quantity.WestLongitude, 'E' or 'W')))
        {
            return $"has the hemisphere {angle.Hemisphere}, which does not suit the {components[i].Title}";
        }

        double size = !angle.IsInDegrees ? Math.Abs(scales[i]) : radians ? 1 / NamedUnit.DegreesInRadian : 1;
        value = angle.Value * size * (angle.Hemisphere == 0 ? Math.Sign(scales[i]) : quantity == Quantity.WestLongitude ? -1 : 1);
        return Judge(new(angle.Value, angle.Mark));
    }

    private string? ReadLength(string cell, Row row, int i, out double value)
    {
        value = 0;
        int unitAt = cell.AsSpan().LastIndexOfAnyExcept(Letters) + 1;
        var unit = unitAt < cell.Length ? NamedUnit.Named(cell[unitAt..].ToLowerInvariant()) : null;
        if (unit is { IsAngle: true } || !Number.TryParse(unit is null ? cell : cell.AsSpan(0, unitAt).TrimEnd(), out var number))
        {
            return "is not a finite number";
        }

        value = (unit?.Size ?? scales[i]) * ((survey is null ? layout.Decimals.ValueOf(number) : number.Value)
            ?? throw new RefusalException($"Line {row.Line}, column {layout.Describe(places[i])}: {Characters.Echo(cell)} is ambiguous: "
                + $"it could be {number.Value} or {Math.Round(number.Value * 1000)}. Give the decimal mark with --decimal point or --decimal comma."));
        return Judge(number);
    }

    private string? Judge(Number number)
    {
        survey?.Add(number);
        return layout.Decimals.Forbids(number) ? "does not have the decimal mark that --decimal gives" : null;
    }
}
