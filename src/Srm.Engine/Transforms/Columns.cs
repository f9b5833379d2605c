using System.Runtime.Intrinsics;

namespace Srm.Engine.Transforms;

/// <summary>One component of the caller's points: where the first lies, and the bytes from one to the next.</summary>
internal readonly unsafe struct Column(void* first, nint stride)
{
    public readonly byte* First = (byte*)first;
    public readonly nint Stride = stride;

    /// <summary>A column that is null reads as zero, and drops what is written.</summary>
    public double this[nint i]
    {
        get => First is null ? 0 : Unsafe.ReadUnaligned<double>(First + (i * Stride));
        set
        {
            if (First is not null)
            {
                Unsafe.WriteUnaligned(First + (i * Stride), value);
            }
        }
    }

    public bool IsContiguous => First is not null && Stride == sizeof(double);

    [MethodImpl(AggressiveInlining)]
    public Column Skip(nint count) => First is null ? this : new(First + (count * Stride), Stride);

    /// <summary>The column itself if it is contiguous, and otherwise <paramref name="row"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public double* ArrayOr(double* row) => IsContiguous ? (double*)First : row;

    /// <summary>The same, with the column's values copied to the row if that is what it gives.</summary>
    public double* Gather(double* row, int count)
    {
        if (IsContiguous)
        {
            return (double*)First;
        }

        if (First is null || Stride == 0)
        {
            new Span<double>(row, count).Fill(this[0]);
            return row;
        }

        // Two at a time: the speed of a shorter loop depends on where the linker happens to put it.
        byte* next = First;
        for (nint i = 0, stride = Stride; i < count - 1; i += 2, next += 2 * stride)
        {
            Vector128.Create(Unsafe.ReadUnaligned<double>(next), Unsafe.ReadUnaligned<double>(next + stride)).Store(row + i);
        }

        row[count - 1] = this[count - 1];
        return row;
    }

    /// <summary>Copies a row to the column, unless that is contiguous or null.</summary>
    public void Scatter(double* row, int count)
    {
        if (First is not null && !IsContiguous)
        {
            byte* next = First;
            for (nint i = 0, stride = Stride; i < count; i++, next += stride)
            {
                Unsafe.WriteUnaligned(next, row[i]);
            }
        }
    }
}

/// <summary>The caller's points, however they lie in memory.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Columns(Column x, Column y, Column z)
{
    public readonly Column X = x, Y = y, Z = z;

    /// <summary>Whether they are an array of records of three doubles.</summary>
    public bool AreRecords
    {
        [MethodImpl(AggressiveInlining)]
        get => X.Stride == sizeof(Vector3) && Y.Stride == X.Stride && Z.Stride == X.Stride && Y.First == X.First + 8 && Z.First == X.First + 16;
    }

    public Vector3 this[nint i]
    {
        get => new(X[i], Y[i], Z[i]);
        set => (X[i], Y[i], Z[i]) = (value.X, value.Y, value.Z);
    }

    /// <summary>An array of records of 2 or 3 doubles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Columns OfRecords(void* first, int components = 3)
    {
        nint stride = components * sizeof(double);
        return new(new(first, stride), new((double*)first + 1, stride), components == 3 ? new((double*)first + 2, stride) : default);
    }

    [MethodImpl(AggressiveInlining)]
    public Columns Skip(nint count) => new(X.Skip(count), Y.Skip(count), Z.Skip(count));
}
