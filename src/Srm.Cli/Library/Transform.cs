using Srm.Cli.Tables;

namespace Srm.Cli.Library;

/// <summary>What all the transforms of one call have in common.</summary>
internal sealed record TransformSettings(bool Radians);

/// <summary>A transform of the library.</summary>
internal sealed unsafe class Transform
{
    private readonly TransformHandle handle;

    public Transform(Frame source, Frame target, TransformSettings options, bool isForShow = false)
    {
        var record = new TransformOptions
        {
            Size = (uint)sizeof(TransformOptions),
            AngleUnit = options.Radians ? AngleUnit.Radians : AngleUnit.Degrees,
        };
        TransformHandle made;
        Libsrm.Check(srm_transform_create(source.Handle, target.Handle, &record, &made));
        handle = made;
    }

    public string[] Stages =>
        Libsrm.Text((text, capacity, length) => srm_transform_format_stages(handle, text, capacity, length)).Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public Failure? Convert(Coordinate3D from, out Coordinate3D to, out bool isOutside)
    {
        Coordinate3D result;
        Region region;
        var failure = Libsrm.Try(srm_transform_point(handle, &from, &result, &region));
        (to, isOutside) = (result, region != Region.Valid);
        return failure;
    }
}
