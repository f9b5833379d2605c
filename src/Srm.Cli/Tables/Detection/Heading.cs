using System.Text;

namespace Srm.Cli.Tables;

/// <summary>How well a heading names a component. A better fit wins, and two equal ones are ambiguous.</summary>
internal enum Fit
{
    None,

    /// <summary>A usual name among other words: Site latitude.</summary>
    Partial,

    /// <summary>A name that also serves other components: y.</summary>
    Shared,
    Usual,
}

/// <summary>The name of a column, taken apart: GPS_Altitude (ft) is an altitude, in feet.</summary>
internal sealed class Heading
{
    // Words that say nothing of which component a column holds, or in what unit.
    private const string Fillers = "in decimal dec gps gnss wgs nad etrs itrf epsg utm ecef geodetic ellipsoid ellipsoidal ell coord coords coordinate pos position";
    private const string SeaLevel = "sea msl amsl asl orthometric";
    private const string StartWords = "1 from start origin source begin", FinishWords = "2 to end destination dest target finish";

    private static readonly Dictionary<string, (string Usual, string Shared)> Names = new()
    {
        ["longitude"] = ("longitude lon long lng longitud längengrad", "x"),
        ["latitude"] = ("latitude lat latitud breitengrad", "y"),
        ["height"] = ("height altitude alt elevation elev ele hgt ht hae höhe", "h z"),
        ["easting"] = ("easting eastings east", "x e"),
        ["northing"] = ("northing northings north", "y n"),
        ["x"] = ("x", "east e"),
        ["y"] = ("y", "north n"),
        ["z"] = ("z", "up u"),
        ["azimuth"] = ("azimuth az azi bearing", ""),
        ["elevation"] = ("elevation elev el", ""),
        ["radius"] = ("radius range", "r distance"),
        ["angle"] = ("angle theta", ""),
        ["distance"] = ("distance dist range", ""),
        ["zone"] = ("zone utmzone", ""),
        ["mgrs"] = ("mgrs usng", "grid gridref"),
        ["time"] = ("time timestamp datetime utc epoch", "t date"),
    };

    // Outside brackets, and without fillers and units; then those inside brackets.
    private readonly List<string> words = [], remarks = [], numbers = [];
    private readonly List<NamedUnit> units = [];
    private readonly bool hasScale;

    public Heading(string text)
    {
        Text = text;
        var all = Words(Characters.Plain(text)).ToList();
        for (int i = 0; i < all.Count; i++)
        {
            // "in" is the inch only where nothing follows it. The 100 of (100 ft) is a scale, but the 84 of (WGS 84) is not.
            var (word, isBracketed) = all[i];
            hasScale |= isBracketed && char.IsAsciiDigit(word[0]) && (i == 0 || !IsAmong(all[i - 1].Word, Fillers));
            if (NamedUnit.Named(word == "in" && i == all.Count - 1 ? "inch" : word) is { } unit)
            {
                units.Add(unit);
            }
            else if (!IsAmong(word, Fillers))
            {
                (char.IsAsciiDigit(word[0]) ? numbers : isBracketed ? remarks : words).Add(word);
            }
        }
    }

    public string Text { get; }

    /// <summary>It names a component of some frame, though perhaps not of ours.</summary>
    public bool IsFamiliar => words is [var word] && Names.Values.Any(names => IsAmong(word, names.Usual));

    /// <summary>It is a unit alone, as in a row of units under the header.</summary>
    public bool IsUnit => units.Count > 0 && numbers.Count == 0 && words.All(word => Angle.HemisphereOf(word) != 0);

    public bool IsAboveSeaLevel => words.Concat(remarks).Any(word => IsAmong(word, SeaLevel));

    /// <summary>It hints at a clock other than UTC, as GPS time and Time (CET) do.</summary>
    public bool MayNameAnotherClock => Words(Text).Any(each => each.IsBracketed ? each.Word != "utc" : IsAmong(each.Word, "gps gnss tai tt tdb local"));

    public static bool IsAmong(string word, string spaced)
    {
        foreach (var range in spaced.AsSpan().Split(' '))
        {
            if (spaced.AsSpan(range).SequenceEqual(word))
            {
                return true;
            }
        }

        return false;
    }

    public bool Is(string word) => words is [var only] && only == word;

    public Fit FitTo(Component component)
    {
        string end = component.End switch { End.Start => StartWords, End.Finish => FinishWords, _ => "" };
        if (end != "" && !words.Concat(numbers).Any(word => IsAmong(word, end)))
        {
            return Fit.None;
        }

        var (usual, shared) = Names.GetValueOrDefault(component.Name, (component.Name, ""));
        var rest = words.FindAll(word => !IsAmong(word, end) && Sense(word, component) == 0);
        return rest switch
        {
            [var word] when IsAmong(word, usual) => Fit.Usual,
            [var word] when IsAmong(word, shared) => Fit.Shared,
            [] when component.Name == "height" && IsAboveSeaLevel => Fit.Usual,
            ["date", "time"] or ["time", "stamp"] when component.Quantity == Quantity.Time => Fit.Usual,
            _ => rest.Exists(word => IsAmong(word, usual)) ? Fit.Partial : Fit.None,
        };
    }

    /// <summary>The metres or degrees in the heading's unit, or null if it names none.</summary>
    /// <exception cref="RefusalException">What it says in brackets is unknown, or its unit does not suit the component.</exception>
    public double? UnitSize(Component component)
    {
        // The US survey foot is spelt in several words.
        bool isSurvey = units is [{ Size: 0.3048 }] && words.Concat(remarks).Any(word => word is "us" or "survey");
        if (remarks.Exists(word => Sense(word, component) == 0 && !Names.Values.Any(names => IsAmong(word, $"{names.Usual} {names.Shared}")))
            || units.Distinct().Count() > 1 || units.Exists(unit => unit.IsAngle != component.IsAngle) || (hasScale && units.Count > 0) || words.Contains("nautical"))
        {
            throw new RefusalException($"The column {Characters.Echo(Text)} is not in a unit of {(component.IsAngle ? "angle" : "length")} that srm knows. "
                + $"Give its unit in --columns, as NAME:UNIT, with one of {NamedUnit.Choices}.");
        }

        return isSurvey ? NamedUnit.Named("usft")!.Size : units.FirstOrDefault()?.Size;
    }

    /// <summary>-1 if the heading counts the other way than the component, as Longitude (°W) does; else 1.</summary>
    public int Sign(Component component) => words.Concat(remarks).Any(word => Sense(word, component) < 0) ? -1 : 1;

    // 1 for a word that agrees with the component, -1 for one that reverses it, 0 for any other.
    private static int Sense(string word, Component component) => (component.Quantity, Angle.HemisphereOf(word)) switch
    {
        (Quantity.Latitude, 'N') or (Quantity.Longitude, 'E') or (Quantity.WestLongitude, 'W') => 1,
        (Quantity.Latitude, 'S') or (Quantity.Longitude, 'W') or (Quantity.WestLongitude, 'E') => -1,
        (Quantity.Length, _) when word is "us" or "survey" || (component.Name == "height" && IsAmong(word, $"above mean level {SeaLevel}")) => 1,
        _ => 0,
    };

    // A word ends at punctuation, between a letter and a digit, and before the capital of camelCase.
    private static IEnumerable<(string Word, bool IsBracketed)> Words(string text)
    {
        var word = new StringBuilder();
        bool isBracketed = false;
        char last = ' ';
        foreach (char c in text.Append(' '))
        {
            bool isPart = char.IsLetterOrDigit(c) || c == '°';
            if (word.Length > 0 && (!isPart || c == '°' || last == '°' || char.IsDigit(c) != char.IsDigit(last) || (char.IsUpper(c) && char.IsLower(last))))
            {
                yield return (word.ToString(), isBracketed);
                word.Clear();
            }

            word.Append(isPart ? char.ToLowerInvariant(c) : default, isPart ? 1 : 0);
            isBracketed = c is '(' or '[' || (isBracketed && c is not (')' or ']'));
            last = c;
        }
    }
}
