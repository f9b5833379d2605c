using Srm.Engine.CoordinateSystems;

namespace Srm.Engine.Frames;

/// <summary>The items that give a frame regions of its own: <c>region=geodetic,valid_latitude=0/84,extended_latitude=-1/</c>.</summary>
internal static class RegionText
{
    public static Regions? Read(Items items, FrameDefinition frame)
    {
        string? type = items.Take("region")?.ToLowerInvariant();
        if (type is null)
        {
            return items.Any("valid_") || items.Any("extended_")
                ? throw SrmException.InvalidInput("Bounds need the item region=geodetic or region=coordinate, which says what they bound.")
                : frame.Regions;
        }

        if (type is not ("none" or "geodetic" or "coordinate"))
        {
            throw ItemValue.Refuse("region", Quoted.Of(type), "be geodetic, coordinate or none");
        }

        if (type == "geodetic" && frame.Orm.Ellipsoid is null)
        {
            throw SrmException.InvalidInput($"A geodetic region needs an oblate ellipsoid or a sphere, and {frame.Orm.Name} has none; use region=coordinate.");
        }

        if (type != "none" || frame.Regions is not null)
        {
            items.Write("region", type);
        }

        return type == "none" ? null : ReadBounds(items, type == "geodetic", frame.Shape);
    }

    /// <summary>A frame's items for regions, less any bounds on the component that its surface lacks.</summary>
    public static IEnumerable<string> OnSurface(FrameDefinition frame)
    {
        string[] items = frame.Text[frame.PlainText.Length..].Split([':', ','], StringSplitOptions.RemoveEmptyEntries);
        string[] kept = frame.Regions is { IsGeodetic: false } ? [.. items.Where(item => !item.Contains($"_{frame.Shape.Components[2].Name}="))] : items;

        // An extended region that was bounded in that component alone is still there, and now has no bounds.
        static bool Extends(string item) => item.StartsWith("extended_", StringComparison.Ordinal);
        return items.Any(Extends) && !kept.Any(Extends) ? [.. kept, $"extended_{frame.Shape.Components[0].Name}=/"] : kept;
    }

    private static Regions ReadBounds(Items items, bool isGeodetic, Shape shape)
    {
        var components = Regions.ComponentsOf(isGeodetic, shape);
        var valid = Array.ConvertAll(components, component => ReadInterval(items, "valid_", component));
        var extended = items.Any("extended_") ? Array.ConvertAll(components, component => ReadInterval(items, "extended_", component)) : valid;
        for (int i = 0; i < 3; i++)
        {
            if (!extended[i].Contains(valid[i], components[i]))
            {
                throw SrmException.InvalidInput($"The extended region must contain the valid one, but its range of {components[i].Name} does not.");
            }
        }

        return new(isGeodetic, valid, extended);
    }

    private static Interval ReadInterval(Items items, string prefix, Component component)
    {
        string name = prefix + component.Name.ToString();
        if (component.Quantity == Quantity.Absent || items.Take(name) is not { } value)
        {
            return Interval.All;
        }

        if (value.Split('/') is not [var first, var second])
        {
            throw ItemValue.Refuse(name, Quoted.Of(value), "be two bounds, as lower/upper", " Leave one out for an open end.");
        }

        var (lower, upper) = (Bound(first, double.NegativeInfinity), Bound(second, double.PositiveInfinity));
        if (!component.IsPeriodic && lower.Value.Radians > upper.Value.Radians)
        {
            throw ItemValue.Refuse(name, Quoted.Of(value), "have its lower bound first");
        }

        items.Write(name, $"{lower.Text}/{upper.Text}");
        return new(lower.Value, upper.Value);

        (Angle Value, string Text) Bound(string text, double open)
        {
            if (text != "" && component.IsAngle)
            {
                return ItemValue.ParseAngle(name, text, component.IsPeriodic ? 360 : 90);
            }

            double length = text == "" ? open : ItemValue.ParseNumber(name, text);
            return (new(length, length), text == "" ? "" : ItemValue.Format(length));
        }
    }
}
