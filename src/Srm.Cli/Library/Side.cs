using Srm.Cli.Tables;

namespace Srm.Cli.Library;

/// <summary>One end of a conversion: how a row's values stand for a coordinate in a frame. Here the frame is the same for all rows.</summary>
internal unsafe class Side(Frame frame)
{
    /// <summary>The frame that a point is first taken to.</summary>
    public Frame Frame => frame;

    public virtual Component[] Components => frame.Components;

    /// <param name="option">Where the text came from, for a message.</param>
    public static Side Parse(string text, string option, bool radians)
    {
        string[] parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
        string items = parts is [_, var given] ? given : "";
        bool hasMember = items != "" && !items.Split(',')[0].Contains('=', StringComparison.Ordinal);
        return parts[0].ToUpperInvariant() switch
        {
            "UTM" or "UNIVERSAL_TRANSVERSE_MERCATOR" when !hasMember => new UtmSide(items, option, radians),
            _ => new Side(new(text, option)),
        };
    }

    public virtual Failure? Read(Values values, out Frame from, out Coordinate3D coordinate)
    {
        (from, coordinate) = (frame, frame.Coordinate(values));
        return null;
    }

    /// <summary>Chooses the frame for a point that is given in <see cref="Frame"/>.</summary>
    public virtual Frame Choose(Coordinate3D coordinate) => frame;

    public virtual Failure? Write(Frame chosen, Coordinate3D coordinate, Values values)
    {
        new ReadOnlySpan<double>(&coordinate, chosen.Components.Length).CopyTo(values.Numbers);
        return null;
    }

    /// <summary>Geodetic coordinates on the ORM that the items name.</summary>
    protected static Frame Geodetic(string items, string option) => new(items == "" ? "CELESTIODETIC" : $"CELESTIODETIC:{items}", option);
}
