using static Srm.NativeMethods;

namespace Srm.Tests;

/// <summary>The C interface itself, through the generated declarations alone.</summary>
public unsafe class BoundaryTests
{
    [Test]
    public void A_point_converts_through_handles_that_outlive_their_frames()
    {
        SrfHandle source = Parse(Zurich.Geodetic), target = Parse(Zurich.Geocentric);
        TransformHandle transform;
        Assert.That(srm_transform_create(source, target, null, &transform), Is.EqualTo(Status.Success));
        Assert.That((srm_srf_release(source), srm_srf_release(target)), Is.EqualTo((Status.Success, Status.Success)));

        var point = Zurich.Radians;
        Assert.That(srm_transform_point(transform, &point, &point, null), Is.EqualTo(Status.Success));
        Expect.Near(point, Zurich.Xyz, 1e-6);

        Assert.That(srm_transform_release(transform), Is.EqualTo(Status.Success));
        Fails(srm_transform_point(transform, &point, &point, null), Status.InvalidInput, "released");
    }

    [Test]
    public void Bad_handles_and_pointers_name_their_cause()
    {
        using var frame = new Frame(Zurich.Geodetic);
        var point = Zurich.Radians;
        Fails(srm_transform_point(default, &point, &point, null), Status.InvalidInput, "zero");
        Fails(srm_transform_point(new() { Id = frame.Native.Id }, &point, &point, null), Status.InvalidInput, "is a frame");
        Fails(srm_change_coordinate_3d(frame.Native, frame.Native, null, &point, null), Status.InvalidInput, "in is NULL");
        Fails(srm_change_coordinate_3d(default, frame.Native, &point, &point, null), Status.InvalidSourceSrf, "source");
    }

    [Test]
    public void Text_that_does_not_fit_is_refused_and_measured()
    {
        using var frame = new Frame(Zurich.Geodetic);
        byte* text = stackalloc byte[4];
        nuint length;
        Fails(srm_srf_format(frame.Native, text, 4, &length), Status.InvalidInput, "capacity is 4");
        Assert.That(((int)length, (int)text[0]), Is.EqualTo((frame.ToString().Length, 0)));
    }

    [Test]
    public void Options_must_state_their_size()
    {
        using var frame = new Frame(Zurich.Geodetic);
        NativeMethods.TransformOptions options = default;
        var transform = new TransformHandle { Id = 7 };
        Fails(srm_transform_create(frame.Native, frame.Native, &options, &transform), Status.InvalidInput, "size");
        Assert.That(transform.Id, Is.Zero);
    }

    [Test]
    public void Each_thread_has_its_own_last_error()
    {
        Fails(srm_srf_release(default), Status.InvalidSrf, "zero");
        string? other = null;
        var thread = new Thread(() => other = new NativeText(srm_last_error()));
        thread.Start();
        thread.Join();
        Assert.That(other, Is.Empty);
    }

    [Test]
    public void The_library_knows_its_version_and_engine()
    {
        Assert.That(Library.Version, Is.EqualTo(File.ReadAllText(Path.Combine(Built.Root, "VERSION")).Trim()));
        Assert.That(Library.EngineName, Is.AnyOf("baseline", "v3", "v4", "arm64"));
    }

    private static SrfHandle Parse(string text)
    {
        SrfHandle made;
        fixed (byte* bytes = Calls.Utf8(text, nameof(text)))
        {
            Assert.That(srm_srf_parse(bytes, &made), Is.EqualTo(Status.Success));
        }

        return made;
    }

    private static void Fails(Status actual, Status expected, string cause) => Expect.Refused(() => Calls.Check(actual), expected, cause);
}
