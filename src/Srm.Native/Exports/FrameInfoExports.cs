namespace Srm.Native;

/// <summary>The unit of a coordinate component.</summary>
internal enum Unit
{
    /// <summary>The frame lacks the component.</summary>
    None,

    Metres,

    /// <summary>Or degrees, in a transform that asks for it.</summary>
    Radians,
}

/// <summary>One component of a coordinate.</summary>
internal unsafe struct ComponentInfo
{
    /// <summary>As in "longitude"; empty if the frame lacks the component.</summary>
    [Const]
    public byte* Name;

    public Unit Unit;

    public uint Reserved;
}

[InlineArray(3)]
internal struct ThreeComponents
{
    private ComponentInfo _first;
}

/// <summary>A frame. A code is 0 where there is none.</summary>
internal struct SrfInfo
{
    public CsCode Cs;

    public CsType CsType;

    public SrfTemplateCode SrfTemplate;

    public StandardSrfCode StandardSrf;

    public SrfSetCode Set;

    public int Member;

    /// <summary>0 for an ellipsoid of your own.</summary>
    public OrmCode Orm;

    /// <summary>The reference transformation in use; 0 for one of your own, or if the ORM turns with time.</summary>
    public RtCode Rt;

    /// <summary>1 if the ORM turns with time.</summary>
    public int IsDynamic;

    public int ComponentCount;

    /// <summary>The ORM's oblate ellipsoid or sphere; a is 0 if it has neither.</summary>
    public double A, InverseFlattening;

    public ThreeComponents Components;
}

/// <summary>Strings in these records last as long as the process.</summary>
[Section(52, "Describing frames")]
internal static unsafe class FrameInfoExports
{
    /// <summary>Gives the canonical text of a frame. It parses back to the same frame, and frames with the same text are equal.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_srf_format")]
    public static Status Format(Srf srf, byte* text, nuint capacity, nuint* length) =>
        srf.Frame is { } frame ? Guard.WriteText(frame.Text, text, capacity, length) : srf.Refuse(nameof(srf));

    /// <summary>Describes a frame.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_srf_describe")]
    public static Status Describe(Srf srf, SrfInfo* info)
    {
        try
        {
            var frame = srf.Require(nameof(srf)).Definition;
            Guard.Require(info, nameof(info)) = new()
            {
                Cs = frame.Shape.Cs.Id,
                CsType = frame.Shape.Type.Id,
                SrfTemplate = frame.Shape.Template?.Id ?? 0,
                StandardSrf = frame.Standard?.Id ?? 0,
                Set = frame.Set?.Id ?? 0,
                Member = frame.Member,
                Orm = frame.Orm.Row?.Id ?? 0,
                Rt = frame.Orm.Rt?.Id ?? 0,
                IsDynamic = frame.Orm.IsDynamic ? 1 : 0,
                ComponentCount = frame.Shape.Type.Components,
                A = frame.Orm.Ellipsoid?.A ?? 0,
                InverseFlattening = frame.Orm.Ellipsoid?.InverseFlattening ?? 0,
                Components = DescriptionExports.Describe(frame.Shape.Components),
            };
            return Status.Success;
        }
        catch (Exception error)
        {
            return Guard.Caught(error);
        }
    }
}
