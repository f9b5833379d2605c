namespace Srm.Engine.Numerics;

/// <summary>
/// Three turns, each about an axis of the body as the turns before have left it. Axes count from 0 for x. Renaming
/// the axes, and reversing the last if that would mirror them, makes any of the twelve orders x y z or x y x.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct EulerOrder(int first, int second, int third)
{
    /// <summary>In either unit: within it, angles are reduced without loss.</summary>
    public const double LargestAngle = 1e6;

    // Below this share of the quaternion, the split between the first and third turns is rounding noise.
    private const double Locked = 1e-15;

    /// <summary>Yaw, pitch and roll; ψ, θ and φ of IEEE 1278.1.</summary>
    public static EulerOrder Zyx
    {
        [MethodImpl(AggressiveInlining)]
        get => new(2, 1, 0);
    }

    private bool IsCyclic
    {
        [MethodImpl(AggressiveInlining)]
        get => second - first is 1 or -2;
    }

    /// <summary>NaN if an angle is beyond <see cref="LargestAngle"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public Quaternion<T> ToQuaternion<T>(Point<T> angles, in AngleUnit unit) where T : struct, ILanes<T>
    {
        T isModest = T.Max(T.Abs(angles.X), T.Max(T.Abs(angles.Y), T.Abs(angles.Z))) <= LargestAngle;
        Trigonometry.SinCos(angles.X * Lanes.Where<T>(isModest, 0.5), angles.Y * 0.5, unit, out var a, out var b);
        var (sin, cos) = Trigonometry.SinCos(angles.Z * (first == third || IsCyclic ? 0.5 : -0.5), unit);
        T x = a.Sin * b.Cos, y = a.Cos * b.Sin, z = a.Sin * b.Sin, w = a.Cos * b.Cos;
        Quaternion<T> q = first == third
            ? new(T.Fma(w, sin, x * cos), T.Fma(z, sin, y * cos), T.Fnma(y, sin, z * cos), T.Fnma(x, sin, w * cos))
            : new(T.Fma(y, sin, x * cos), T.Fnma(x, sin, y * cos), T.Fma(w, sin, z * cos), T.Fnma(z, sin, w * cos));
        T last = IsCyclic ? q.Z : -q.Z;
        return new(first == 0 ? q.X : second == 0 ? q.Y : last, first == 1 ? q.X : second == 1 ? q.Y : last, first == 2 ? q.X : second == 2 ? q.Y : last, q.W);
    }

    /// <summary>
    /// The quaternion is two complex numbers, whose arguments are half the sum and half the difference of the outer
    /// angles. Towards gimbal lock one shrinks, and its argument matters as little as it is known: so the angles give
    /// the rotation back at every attitude. In lock the third angle is 0.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public Point<T> ToAngles<T>(Quaternion<T> q, in AngleUnit unit) where T : struct, ILanes<T>
    {
        T x = Along(q, first), y = Along(q, second), z = Along(q, 3 - first - second);
        z = IsCyclic ? z : -z;
        bool isProper = first == third;
        T sumRe = isProper ? q.W : q.W - y, sumIm = isProper ? x : x - z, gapRe = isProper ? y : q.W + y, gapIm = isProper ? z : x + z;
        T sum2 = T.Fma(sumRe, sumRe, sumIm * sumIm), gap2 = T.Fma(gapRe, gapRe, gapIm * gapIm);
        T noSum = sum2 < Locked * Locked, noGap = gap2 < Locked * Locked, locked = noSum | noGap;
        T across = T.Select(locked, 0.0, T.Sqrt(sum2 * gap2) * 2.0);
        T middle = isProper ? Trigonometry.Atan2(across, sum2 - gap2, unit) : Trigonometry.Atan2(gap2 - sum2, across, unit);

        (sumRe, sumIm) = (T.Select(noSum, gapRe, sumRe), T.Select(noSum, gapIm, sumIm));
        (gapRe, gapIm) = (T.Select(noGap, sumRe, gapRe), T.Select(noGap, sumIm, gapIm));
        T rr = sumRe * gapRe, ii = sumIm * gapIm, ir = sumIm * gapRe, ri = sumRe * gapIm;
        Trigonometry.Atan2(ir + ri, rr - ii, isProper || !IsCyclic ? ir - ri : ri - ir, rr + ii, unit, out T outer, out T inner);
        return new(outer, middle, inner);
    }

    [MethodImpl(AggressiveInlining)]
    private static T Along<T>(Quaternion<T> q, int axis) where T : struct, ILanes<T> => axis == 0 ? q.X : axis == 1 ? q.Y : q.Z;
}
