using System.Runtime.Intrinsics;
using Srm.Engine.Frames;

namespace Srm.Engine.Transforms;

/// <summary>Converts points in double precision, and rounds each result once to single.</summary>
internal static unsafe class FloatBatch
{
    private const int Chunk = 2 * Block.Capacity;

    public static Status Convert(in Route route, nint count, Vector3* input, float* output, Verdict* verdicts)
    {
        var images = stackalloc Vector3[Chunk];
        BadPoint? first = null;
        for (nint start = 0; start < count; start += Chunk)
        {
            int length = (int)Math.Min(count - start, Chunk);
            if (Batch.Run(route, 0, length, Columns.OfRecords(input + start), Columns.OfRecords(images), verdicts is null ? null : verdicts + start) is { } bad)
            {
                first ??= bad with { Index = start + bad.Index };
            }

            Narrow((double*)images, output + (3 * start), 3 * length);
        }

        return first?.Report(route) ?? Status.Success;
    }

    private static void Narrow(double* source, float* target, int count)
    {
        int i = 0;
        for (; i <= count - 4; i += 4)
        {
            Vector128.Narrow(Vector128.Load(source + i), Vector128.Load(source + i + 2)).Store(target + i);
        }

        for (; i < count; i++)
        {
            target[i] = (float)source[i];
        }
    }
}
