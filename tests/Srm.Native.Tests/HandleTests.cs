using System.Runtime.CompilerServices;

namespace Srm.Tests;

public class HandleTests
{
    [Test]
    public void A_disposed_object_throws_and_may_be_disposed_again()
    {
        var transform = Zurich.ToUtm();
        var id = transform.Native;
        transform.Dispose();
        transform.Dispose();
        Assert.Throws<ObjectDisposedException>(() => transform.Convert(Zurich.Degrees));
        Assert.That(NativeMethods.srm_transform_release(id), Is.EqualTo(Status.InvalidInput));
    }

    [Test]
    public void The_collector_releases_a_forgotten_frame()
    {
        var id = Forget();
        GC.Collect();
        GC.WaitForPendingFinalizers();
        Assert.That(NativeMethods.srm_srf_release(id), Is.EqualTo(Status.InvalidSrf));
    }

    [Test]
    public void Threads_share_a_transform_until_one_disposes_of_it()
    {
        var transform = Zurich.ToUtm();
        var expected = transform.Convert(Zurich.Degrees).Euclidean;
        int calls = 0, wrong = 0;
        Parallel.For(0, 8, _ => Assert.That(
            () =>
            {
                while (Interlocked.Increment(ref calls) != 50_000)
                {
                    Interlocked.Add(ref wrong, transform.Convert(Zurich.Degrees).Euclidean.X == expected.X ? 0 : 1);
                }

                transform.Dispose();
                transform.Convert(Zurich.Degrees);
            },
            Throws.TypeOf<ObjectDisposedException>().Or.TypeOf<SrmException>().With.Message.Contains("released")));
        Assert.That(wrong, Is.Zero);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static NativeMethods.SrfHandle Forget() => new Frame(Zurich.Zone).Native;
}
