namespace Srm.Tests;

/// <summary>UnityTests and PackageTests follow a scene through its moves.</summary>
public class SceneTests
{
    [Test]
    public void A_scene_that_is_refused_a_move_stays_where_it_was()
    {
        using var origin = new SceneOrigin(Axes.Unreal, 0, 0);
        Assert.Throws<SrmException>(() => origin.MoveTo(0, 91));
        Assert.Throws<SrmException>(() => origin.Follow(new(double.NaN, 0, 0), 1, out _));
        var pose = origin.ToScene(new(0, 0, 2, heading: 270));
        Expect.Near(pose.Position, (0, 0, 200), 1e-6);
        Assert.That(origin.FromScene(pose).Heading, Is.EqualTo(270).Within(1e-12));
    }

    [Test]
    public void A_scene_follows_only_what_is_far()
    {
        using var origin = new SceneOrigin(Axes.Unreal, 0, 0);
        Assert.That((origin.Follow(new(0, 0, 300), 300, out var shift), shift.Rotation), Is.EqualTo((false, Quaternion.Identity)));
        Assert.That(origin.Follow(new(0, 0, 300), 299, out shift), Is.True);
        Expect.Near(shift.Position, (0, 0, -300), 1e-6);
        Assert.That(origin.Place.Height, Is.EqualTo(3).Within(1e-8));
    }

    [Test]
    public void A_move_does_not_revive_a_scene_that_was_disposed_of()
    {
        var origin = new SceneOrigin(Axes.Godot, 0, 0);
        origin.Dispose();
        Assert.Throws<ObjectDisposedException>(() => origin.MoveTo(1, 1));
    }
}
