namespace Srm.Cli.Tables;

/// <summary>Where a component stands in a table.</summary>
/// <param name="Index">From 0, or -1 if the table lacks it.</param>
/// <param name="UnitSize">In metres or degrees, or null for the command's own unit.</param>
/// <param name="Sign">-1 if the column counts the other way.</param>
/// <param name="Companion">Another column with the hemisphere of this angle, or the date of this time; or -1.</param>
internal sealed record Column(int Index, double? UnitSize = null, int Sign = 1, int Companion = -1);

/// <summary>Matches a job's components to the columns of a table, by what the user chose or else by the usual names.</summary>
internal sealed class ColumnFinder
{
    private readonly Component[] components;
    private readonly bool hasGeoid;
    private readonly (string Name, NamedUnit? Unit)?[] choices;

    public ColumnFinder(Component[] components, ReadingOptions options)
    {
        (this.components, hasGeoid) = (components, options.HasGeoid);
        choices = new (string, NamedUnit?)?[components.Length];
        var listed = Array.FindAll(components, component => component.Quantity != Quantity.Time);
        var needed = Array.FindAll(listed, component => !component.IsOptional);
        string[] names = options.Columns?.Split(',', StringSplitOptions.TrimEntries) ?? [];
        HasChoices = options.Columns is not null;
        if (HasChoices && ((names.Length != listed.Length && names.Length != needed.Length) || names.Contains("")))
        {
            throw new RefusalException($"--columns takes a name or number for each of {Usage}, in that order.");
        }

        foreach (var (component, name) in (names.Length == listed.Length ? listed : needed).Zip(names))
        {
            int colon = name.LastIndexOf(':');
            var unit = colon < 0 ? null : NamedUnit.Named(name[(colon + 1)..].ToLowerInvariant());
            choices[Array.IndexOf(components, component)] = unit is null ? (name, null)
                : unit.IsAngle == component.IsAngle ? (name[..colon], unit)
                : throw new RefusalException($"In --columns, {Characters.Echo(name)} has a unit that does not suit {component.Title}.");
        }

        if (options.TimeColumn is { } time && components[^1].Quantity == Quantity.Time)
        {
            choices[^1] = (time, null);
        }
    }

    public bool HasChoices { get; }

    private string Usage => string.Join(',', components.Where(c => c.Quantity != Quantity.Time).Select(c => c.IsOptional ? $"[{c.Title}]" : c.Title));

    /// <summary>The columns that fit each component best. More than one is an ambiguity.</summary>
    public int[][] Candidates(Heading[] header)
    {
        int[][] found = [.. components.Select((_, i) => Candidates(header, i))];

        // Beside an unused x, a z is that one's fellow, not our height.
        int x = Array.FindIndex(header, heading => heading.Is("x"));
        int height = Array.FindIndex(components, component => component.Name == "height");
        if (!HasChoices && height >= 0 && x >= 0 && !found.Any(columns => columns.Contains(x)))
        {
            found[height] = Array.FindAll(found[height], column => !header[column].Is("z"));
        }

        return found;
    }

    public bool AreEnough(int[][] candidates) => Missing(candidates) < 0;

    /// <summary>Settles on one column a component, with its unit.</summary>
    /// <param name="notes">Gets what the user should know of the choice.</param>
    public Column[] Choose(Heading[] header, List<string> notes)
    {
        int[][] found = Candidates(header);
        if (Missing(found) is >= 0 and int missing)
        {
            string among = header.Length == 0 ? "the table has no header" : $"its columns are {List(header, Enumerable.Range(0, Math.Min(header.Length, 12)))}";
            throw new RefusalException(
                choices[missing] is var (name, _) ? $"The table has no column {Characters.Echo(name)}: {among}."
                : components[missing].Quantity == Quantity.Time ? $"These frames turn with time, and the table has no time column: {among}. Give --time or --time-column."
                : $"The table has no {components[missing].Title} column: {among}. Name or number the columns with --columns {Usage}.");
        }

        var taken = found.Where(columns => columns.Length == 1).Select(columns => columns[0]).ToList();
        if (taken.Distinct().Count() < taken.Count)
        {
            throw new RefusalException($"One column cannot hold two components. Name or number the columns with --columns {Usage}.");
        }

        return [.. found.Select((columns, i) => Choose(header, i, columns, notes))];
    }

    private static string List(Heading[] header, IEnumerable<int> columns) =>
        string.Join(", ", columns.Select(column => $"{column + 1} {Characters.Echo(header[column].Text)}"));

    private int Missing(int[][] candidates) =>
        Enumerable.Range(0, components.Length).FirstOrDefault(i => candidates[i].Length == 0 && (!components[i].IsOptional || choices[i] is not null), -1);

    private int[] Candidates(Heading[] header, int i)
    {
        var all = Enumerable.Range(0, header.Length);
        if (choices[i] is var (name, _))
        {
            if (int.TryParse(name, out int number))
            {
                return number >= 1 && number <= (header.Length == 0 ? Splitter.MostColumns : header.Length) ? [number - 1] : [];
            }

            int[] Named(StringComparison comparison) => [.. all.Where(column => Characters.Plain(header[column].Text).Equals(Characters.Plain(name), comparison))];
            return Named(StringComparison.Ordinal) is [_, ..] exact ? exact : Named(StringComparison.OrdinalIgnoreCase);
        }

        if (HasChoices && components[i].IsOptional)
        {
            return [];
        }

        var fits = Array.ConvertAll(header, heading => heading.FitTo(components[i]));
        var best = fits.DefaultIfEmpty().Max();
        return [.. all.Where(column => fits[column] == best && best != Fit.None)];
    }

    private Column Choose(Heading[] header, int i, int[] columns, List<string> notes)
    {
        var component = components[i];
        string option = component.Quantity == Quantity.Time ? "--time-column" : $"--columns {Usage}";
        bool isPartial = choices[i] is null && columns.Length > 0 && header[columns[0]].FitTo(component) == Fit.Partial;
        if (columns.Length == 0 || (isPartial && component.IsOptional))
        {
            // A tower's height is not the height of its place.
            notes.AddRange(columns.Take(1).Select(_ => $"Column {List(header, columns)} is not taken as the {component.Title}, which is 0. To use it, give {option}."));
            return new(-1);
        }

        if (columns is not [var index])
        {
            throw new RefusalException($"The {component.Title} is ambiguous: it could be any of the columns {List(header, columns.Take(12))}. Choose by name or number with {option}.");
        }

        if (isPartial)
        {
            notes.Add($"Column {List(header, columns)} is taken as the {component.Title}. To choose another, give {option}.");
        }

        if (header.Length > 0 && component.IsOptional && !hasGeoid && header[index].IsAboveSeaLevel)
        {
            notes.Add($"Column {List(header, columns)} is taken as a height above the ellipsoid. For one above sea level, give --from-geoid.");
        }

        if (header.Length > 0 && component.Quantity == Quantity.Time && header[index].MayNameAnotherClock)
        {
            notes.Add($"In column {List(header, columns)}, a time that names no zone or scale is taken as UTC.");
        }

        return component.Quantity == Quantity.Time ? new(index, Companion: Array.FindIndex(header, heading => heading.Is("date")))
            : component.IsText || header.Length == 0 ? new(index, choices[i]?.Unit?.Size)
            : new(index, choices[i]?.Unit?.Size ?? header[index].UnitSize(component), header[index].Sign(component));
    }
}
