namespace Srm;

/// <summary>The options of a transform, which copies them when it is made.</summary>
public sealed class TransformSettings
{
    /// <summary>The unit of the angles in coordinates; radians unless set.</summary>
    public AngleUnit AngleUnit { get; set; }

    internal unsafe TransformOptions Native => new() { Size = (uint)sizeof(TransformOptions), AngleUnit = AngleUnit };
}
