namespace Srm;

/// <summary>A planned conversion from one frame to another. It outlives its frames, and converting allocates nothing.</summary>
public sealed unsafe partial class Transform : Handle
{
    /// <summary>Plans the conversion between two frames that are given as text.</summary>
    public Transform(string source, string target, AngleUnit angleUnit = AngleUnit.Radians)
        : this(source, target, new TransformSettings { AngleUnit = angleUnit })
    {
    }

    /// <summary>The same, with any options.</summary>
    public Transform(string source, string target, TransformSettings settings)
        : base(Plan(source, target, settings))
    {
    }

    /// <summary>Plans the conversion between two frames.</summary>
    public Transform(Frame source, Frame target, AngleUnit angleUnit = AngleUnit.Radians)
        : this(source, target, new TransformSettings { AngleUnit = angleUnit })
    {
    }

    /// <summary>The same, with any options.</summary>
    public Transform(Frame source, Frame target, TransformSettings settings)
        : base(Plan(source, target, settings))
    {
    }

    /// <summary>The stages of the route, one a line. The wording may change between releases.</summary>
    public string Stages => ReadText((text, capacity, length) => srm_transform_format_stages(Native, text, capacity, length));

    internal TransformHandle Native => new() { Id = Id };

    /// <inheritdoc/>
    protected override bool ReleaseHandle() => srm_transform_release(new() { Id = RawId }) == Status.Success;

    private static ulong Plan(string source, string target, TransformSettings settings)
    {
        using Frame from = new(Given(source, nameof(source))), to = new(Given(target, nameof(target)));
        return Plan(from, to, settings);
    }

    private static ulong Plan(Frame source, Frame target, TransformSettings settings) =>
        Given(settings, nameof(settings)).Plan(Given(source, nameof(source)), Given(target, nameof(target))).Id;
}
