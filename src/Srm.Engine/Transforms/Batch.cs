using Srm.Engine.Frames;

namespace Srm.Engine.Transforms;

/// <summary>Runs a route over many points, a block at a time. A bad point never stops it.</summary>
internal static unsafe class Batch
{
    // Fewer points than this are quicker one at a time than in vectors that are mostly padding.
    private const int ShortestBlock = 4;

    /// <summary>Gives the status of the first bad point, and leaves its index and cause as the thread's message.</summary>
    public static Status Convert(in Route route, nint count, in Columns input, in Columns output, Verdict* verdicts)
    {
        byte* memory = stackalloc byte[Block.Size];
        var block = new Block(memory);
        var status = Status.Success;
        for (nint start = 0; start < count; start += Block.Capacity)
        {
            block.Count = (int)Math.Min(count - start, Block.Capacity);
            Columns from = input.Skip(start), to = output.Skip(start);
            Verdict* found = verdicts is null ? null : verdicts + start;
            if (block.Count < ShortestBlock || route.KeepsCoordinates)
            {
                OneByOne(route, start, block.Count, from, to, found, ref status);
                continue;
            }

            Transfer.Read(from, route.From.Domain, ref block);
            Run(route, ref block, found);
            int good = Transfer.WriteGood(ref block, to);
            if (good < block.Count)
            {
                // The input of the first bad point is still there, even in place.
                status = status == Status.Success ? Failure.AtIndex(route.Explain(from[good]), "Point", (nuint)(start + good)) : status;
                WriteRest(ref block, good, to, found);
            }

            if (found is not null && route.To.Region is { IsAtHub: false } region)
            {
                region.Judge(ref block, found);
            }
        }

        return status;
    }

    /// <summary>Converts a block that has been read. <paramref name="verdicts"/> may be null.</summary>
    public static void Run(in Route route, ref Block block, Verdict* verdicts)
    {
        route.Leave?.Run(ref block);
        if (route.Shifts)
        {
            block.Apply(route.Shift);
        }

        route.Approach?.Run(ref block);
        if (verdicts is not null)
        {
            if (route.To.Region is { IsAtHub: true } region)
            {
                region.Judge(ref block, verdicts);
            }
            else
            {
                new Span<Verdict>(verdicts, block.Count).Clear();
            }
        }

        route.Enter?.Run(ref block);
    }

    private static void WriteRest(ref Block block, int first, in Columns output, Verdict* verdicts)
    {
        for (int i = first; i < block.Count; i++)
        {
            output[i] = block[i].IsFinite ? block[i] : Vector3.NaN;
            if (verdicts is not null && !block[i].IsFinite)
            {
                verdicts[i] = Verdict.Undefined;
            }
        }
    }

    private static void OneByOne(in Route route, nint start, int count, in Columns input, in Columns output, Verdict* verdicts, ref Status status)
    {
        for (int i = 0; i < count; i++)
        {
            Vector3 point = input[i], image = default;
            if (!route.TryConvert(point, ref image, verdicts is null ? null : verdicts + i) && status == Status.Success)
            {
                status = Failure.AtIndex(route.Explain(point), "Point", (nuint)(start + i));
            }

            output[i] = image;
        }
    }
}
