using Srm.Engine.Frames;

namespace Srm.Engine.Transforms;

/// <summary>
/// Shares a long batch among threads that end with the call. Starting them is the one case in which converting
/// allocates. There is no pool, since idle threads would outlive the call and would not survive a fork.
/// </summary>
internal static unsafe class ThreadedBatch
{
    public const int MostThreads = 256;

    // A thread takes about as long to start as this many points take to convert.
    private const int ShortestShare = 1 << 16;

    public static BadPoint? Run(in Route route, nint count, in Columns input, in Columns output, Verdict* verdicts)
    {
        int threads = (int)Math.Min(route.Threads, count / ShortestShare);
        var shares = threads > 1 ? TryDivide(route, count, threads, input, output, verdicts) : null;
        if (shares is null)
        {
            return Batch.Run(route, 0, count, input, output, verdicts);
        }

        for (int i = 1; i < shares.Length; i++)
        {
            shares[i].TryStart();
        }

        BadPoint? first = null;
        foreach (var share in shares)
        {
            var bad = share.Finish();
            first ??= bad;
        }

        return first;
    }

    private static Share[]? TryDivide(in Route route, nint count, int threads, in Columns input, in Columns output, Verdict* verdicts)
    {
        try
        {
            var shares = new Share[threads];
            for (int i = 0; i < threads; i++)
            {
                shares[i] = new(route, count * i / threads, count * (i + 1) / threads, input, output, verdicts);
            }

            return shares;
        }
        catch (OutOfMemoryException)
        {
            return null;
        }
    }

    private sealed class Share(Route route, nint start, nint end, Columns input, Columns output, Verdict* verdicts)
    {
        private const int StackSize = 256 * 1024;

        private Thread? _thread;
        private BadPoint? _bad;

        public void TryStart()
        {
            try
            {
                _thread = new(Work, StackSize);
                _thread.UnsafeStart();
            }
            catch (Exception error) when (error is OutOfMemoryException or ThreadStartException)
            {
                _thread = null;
            }
        }

        /// <summary>Waits for the share's thread, or does its work if it has none.</summary>
        public BadPoint? Finish()
        {
            if (_thread is null)
            {
                Work();
            }
            else
            {
                _thread.Join();
            }

            return _bad;
        }

        private void Work() => _bad = Batch.Run(route, start, end, input, output, verdicts);
    }
}
