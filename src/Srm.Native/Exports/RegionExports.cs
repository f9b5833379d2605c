using Srm.Engine.Frames;

namespace Srm.Native;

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

    /// <summary>Padding, which is not read.</summary>
    public uint Reserved;

    public ThreeBounds Valid, Extended;
}

/// <summary>Where a frame applies. A point outside is converted all the same, and its srm_region tells.</summary>
[Section(53, "Regions")]
internal static unsafe class RegionExports
{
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
