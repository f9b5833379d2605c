using System.Globalization;
using Srm.Engine.CoordinateSystems;

namespace Srm.Engine.Frames;

/// <summary>How an item spells a number or an angle, and how its value is refused.</summary>
internal static class ItemValue
{
    /// <summary>The fewest digits that give the number back. Adding zero turns −0 into 0.</summary>
    public static string Format(double number) =>
        (number + 0.0).ToString(CultureInfo.InvariantCulture).Replace("E+", "e").Replace("E-0", "e-").Replace('E', 'e');

    public static string Format(Angle angle) => angle.IsExactInDegrees ? Format(angle.Degrees) : Format(angle.Radians) + "rad";

    public static double ParseNumber(string name, string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && Math.Abs(number) <= Component.LongestLength
            ? number + 0.0
            : throw Refuse(name, Quoted.Of(text), "be a finite number, at most 1e30 in size");

    /// <summary>An angle in degrees, or with the suffix <c>rad</c> or <c>arcsec</c>; and its canonical text.</summary>
    public static (Angle Angle, string Text) ParseAngle(string name, string text, double limit)
    {
        bool inRadians = text.EndsWith("rad", StringComparison.OrdinalIgnoreCase), inSeconds = text.EndsWith("arcsec", StringComparison.OrdinalIgnoreCase);
        double number = ParseNumber(name, inRadians ? text[..^"rad".Length] : inSeconds ? text[..^"arcsec".Length] : text);
        var angle = inRadians ? Angle.FromRadians(number) : inSeconds ? Angle.FromArcSeconds(number) : Angle.FromDegrees(number);
        if (Math.Abs(angle.Degrees) > limit)
        {
            string hint = inRadians && Math.Abs(number) <= limit ? " Is it in degrees, where radians are due?" : limit == 90 ? " Are longitude and latitude swapped?" : "";
            throw Refuse(name, angle, $"lie between -{limit} and {limit}", hint);
        }

        return (angle, inSeconds ? Format(number) + "arcsec" : Format(angle));
    }

    /// <summary>"The item <paramref name="name"/> is <paramref name="value"/>, but must <paramref name="rule"/>."</summary>
    public static SrmException Refuse(string name, string value, string rule, string hint = "") =>
        SrmException.InvalidInput($"The item {name} is {value}, but must {rule}.{hint}");

    public static SrmException Refuse(string name, Angle value, string rule, string hint = "") => Refuse(name, $"{Format(value.Degrees)} degrees", rule, hint);
}
