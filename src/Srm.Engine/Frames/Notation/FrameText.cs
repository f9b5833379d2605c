using System.Globalization;
using Srm.Engine.ReferenceModels;

namespace Srm.Engine.Frames;

/// <summary>The text form of a frame, <c>LABEL[:item,item…]</c>, which <c>docs/frames.md</c> describes.</summary>
internal static class FrameText
{
    public const int LongestText = 4096;

    // Programs parse the same few texts again and again, and frames are immutable. A race only costs a second parse.
    private static readonly Parsed?[] s_recent = new Parsed?[512];

    /// <summary>Throws for text that is no frame.</summary>
    public static Frame Parse(string text)
    {
        ref var slot = ref s_recent[(uint)StringComparer.Ordinal.GetHashCode(text) % s_recent.Length];
        if (slot is not { } parsed || parsed.Text != text)
        {
            parsed = new(text, text.Length <= LongestText ? Read(text) : throw TooLong());
            Volatile.Write(ref slot, parsed);
        }

        return parsed.Frame;
    }

    public static SrmException TooLong() => SrmException.InvalidInput($"The frame's text is longer than {LongestText} bytes.");

    /// <summary>A frame's text with more items.</summary>
    public static string With(string text, params string[] items) =>
        items.Length == 0 ? text : $"{text}{(text.Contains(':') ? ',' : ':')}{string.Join(',', items)}";

    /// <summary>Parses text that will not come again, and so is not worth remembering.</summary>
    public static Frame Read(string text)
    {
        int colon = text.IndexOf(':');
        string label = (colon < 0 ? text : text[..colon]).Trim().ToUpperInvariant();
        string[] items = colon < 0 ? [] : Array.ConvertAll(text[(colon + 1)..].Split(','), WithoutSpaces);
        if (label == "EPSG")
        {
            string alias = EpsgAliases.TextOf(items.FirstOrDefault() ?? "");
            return Read(items.Length == 1 ? alias : With(alias, items[1..]));
        }

        if (Table.Find<StandardSrfRow>(label) is { } standard)
        {
            return ParseStandard(label, standard, new Items(label, items));
        }

        if (SrfSets.Find(label) is { } set)
        {
            return ParseMember(set, SrfSets.Member(set, items.FirstOrDefault() ?? "", isShort: set.ShortLabel.Is(label)), items[1..]);
        }

        var template = Table.Find<SrfTemplateRow>(label);
        var cs = template?.Cs ?? Table.Find<CsRow>(label) ?? throw UnknownLabel(label);
        return ParseParameters(label, template, cs, new Items(label, items));
    }

    private static Frame ParseStandard(string label, StandardSrfRow standard, Items items)
    {
        var orm = FixedOrm(items, label, standard.Orm);
        var parameters = new Items(label, standard.Items.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return Complete(label, items, new(orm, Templates.Bind(standard.Template, parameters, orm)) { Standard = standard });
    }

    private static Frame ParseParameters(string label, SrfTemplateRow? template, CsRow cs, Items items)
    {
        var usual = cs.Type.Dimension switch
        {
            1 => OrmCode.Abstract1D,
            2 => OrmCode.Abstract2D,
            _ => template?.Needs.Is("abstract") == true ? OrmCode.Abstract3D : OrmCode.Wgs1984,
        };
        var orm = OrmText.Read(items, Table.Get<OrmRow>((int)usual, "ORM"));
        return Complete(label, items, new(orm, template is { } row ? Templates.Bind(row, items, orm) : Templates.Bind(cs, items, orm)));
    }

    private static Frame ParseMember(SrfSetRow set, SetMember member, string[] items)
    {
        string label = (set.ShortLabel.IsEmpty ? set.Label : set.ShortLabel).ToString();
        var own = new Items(label, items);
        var orm = set.Orm is { } only ? FixedOrm(own, label, only) : OrmText.Read(own, OrmText.Wgs84);
        string[] parameters = member.Items.Split(' ');
        if (set.Orm is null && (orm.Row is { IsGlobal: false } || orm.Reference is { Id: not OrmCode.Wgs1984 }))
        {
            throw SrmException.InvalidInput(
                $"{label} needs a global model of the Earth, and {orm.Name} is not one. On it, the grid of {label}:{member.Spelling} is {With(With(set.Template.Label.ToString(), own.Flush()), parameters)}.");
        }

        var shape = Templates.Bind(set.Template, new Items(label, parameters), orm);
        return Complete($"{label}:{member.Spelling}", own, new(orm, shape) { Set = set, Member = member.Code, Regions = member.Regions });
    }

    // The items that any frame takes.
    private static Frame Complete(string head, Items items, FrameDefinition definition)
    {
        if (items.Flag("surface"))
        {
            definition = definition with { Shape = definition.Shape.Surface(head) };
        }

        string plain = With(head, items.Flush());
        var regions = RegionText.Read(items, definition);
        items.Finish();
        return new(definition with { Regions = regions, PlainText = plain, Text = With(plain, items.Flush()) });
    }

    // For a frame that the standard defines on one ORM. Its RT is still the user's to choose.
    private static Orm FixedOrm(Items items, string label, OrmRow only)
    {
        var orm = OrmText.Read(items, only);
        return orm.Row == only ? orm : throw SrmException.InvalidInput($"{label} is defined on {only.Label} alone; for another ORM, write the frame with its template.");
    }

    // Spaces around names, values and separators are free. One inside a number is not dropped, since "1 2" is not 12.
    private static string WithoutSpaces(string item)
    {
        if (!item.Any(char.IsWhiteSpace))
        {
            return item;
        }

        string[] words = item.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        return string.Concat(words.Select((word, i) => i > 0 && IsNumeral(words[i - 1][^1]) && IsNumeral(word[0]) ? " " + word : word));

        static bool IsNumeral(char c) => char.IsAsciiDigit(c) || c == '.';
    }

    private static SrmException UnknownLabel(string label)
    {
        if (Table.Find<OrmRow>(label) is { } orm)
        {
            string template = orm.Rd is { Shape.Id: not RdShape.TriAxialEllipsoid } ? "CELESTIODETIC" : "CELESTIOCENTRIC";
            return new(Status.InvalidCode, $"{orm.Label} is an ORM, not a frame; a frame on it is {template}:orm={orm.Label}.");
        }

        return label == "" || int.TryParse(label, CultureInfo.InvariantCulture, out _)
            ? SrmException.InvalidInput("A frame's text starts with a label, as in GEODETIC_WGS_1984, UTM:32N or EPSG:4326.")
            : Suggestion.Unknown(
                Status.InvalidCode,
                "frame label",
                label,
                ["UTM", "UPS", "EPSG", .. Table.Labels<StandardSrfRow>(), .. Table.Labels<SrfSetRow>(), .. Table.Labels<SrfTemplateRow>(), .. Table.Labels<CsRow>()]);
    }

    private sealed record Parsed(string Text, Frame Frame);
}
