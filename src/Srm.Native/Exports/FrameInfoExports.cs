using Srm.Engine.Frames;

namespace Srm.Native;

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

/// <summary>What the bounds of a region apply to (8.3.2.4).</summary>
internal enum RegionType
{
    /// <summary>The frame has no restriction.</summary>
    None,

    /// <summary>The frame's own components.</summary>
    Coordinate,

    /// <summary>Longitude, latitude and height on the frame's ORM.</summary>
    Geodetic,
}

/// <summary>Closed bounds, infinite at an open end. A range of longitude or azimuth whose lower bound exceeds its upper runs across the cut.</summary>
internal struct Bounds
{
    public double Lower, Upper;
}

[InlineArray(3)]
internal struct ThreeBounds
{
    private Bounds _first;
}

/// <summary>The applicable region of a frame, and the extended region that contains it. Make the two equal if there is only one.</summary>
internal struct SrfRegions
{
    public RegionType Type;

    /// <summary>Keep it 0.</summary>
    public uint Reserved;

    public ThreeBounds Valid, Extended;
}

/// <summary>What a frame is, and where it applies.</summary>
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

    /// <summary>Gives the regions of a frame.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_srf_describe_regions")]
    public static Status DescribeRegions(Srf srf, SrfRegions* regions)
    {
        try
        {
            var own = srf.Require(nameof(srf)).Definition.Regions;
            Guard.Require(regions, nameof(regions)) = new() { Type = own is null ? RegionType.None : own.IsGeodetic ? RegionType.Geodetic : RegionType.Coordinate };
            for (int i = 0; i < 3; i++)
            {
                regions->Valid[i] = BoundsOf(own?.Valid[i] ?? Interval.All);
                regions->Extended[i] = BoundsOf(own?.Extended[i] ?? Interval.All);
            }

            return Status.Success;
        }
        catch (Exception error)
        {
            return Guard.Caught(error);
        }
    }

    /// <summary>Makes a frame like another, with regions of your own in place of any that it has.</summary>
    [UnmanagedCallersOnly(EntryPoint = "srm_srf_create_with_regions")]
    public static Status CreateWithRegions(Srf parent, [Const] SrfRegions* regions, Srf* srf)
    {
        try
        {
            Guard.Require(srf, nameof(srf)) = default;
            var frame = parent.Require(nameof(parent)).Definition;
            *srf = FrameExports.Make(frame.PlainText, RecordText.Of(Guard.Require(regions, nameof(regions)), frame.Shape));
            return Status.Success;
        }
        catch (Exception error)
        {
            return Guard.Caught(error);
        }
    }

    private static Bounds BoundsOf(Interval interval) => new() { Lower = interval.Lower.Radians, Upper = interval.Upper.Radians };
}
