namespace Srm.Engine.Transforms;

/// <summary>An entity in each lane, but for its orientation. Its vectors are in the local tangent frame at its position.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct State<T>(Point<T> position, Point<T> velocity, Point<T> acceleration) where T : struct, ILanes<T>
{
    public readonly Point<T> Position = position, Velocity = velocity, Acceleration = acceleration;

    /// <summary>From the start of records of twelve doubles or more.</summary>
    [MethodImpl(AggressiveInlining)]
    public static unsafe State<T> Load(double* at, nint stride)
    {
        Quaternion<T> a = Strided.Load<T>(at, stride), b = Strided.Load<T>(at + 4, stride), c = Strided.Load<T>(at + 8, stride);
        return new(new(a.X, a.Y, a.Z), new(a.W, b.X, b.Y), new(b.Z, b.W, c.X));
    }

    /// <summary>Writes twelve doubles, the last three from <paramref name="rest"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public unsafe void Store(Point<T> rest, double* at, nint stride)
    {
        Strided.Store<T>(new(Position.X, Position.Y, Position.Z, Velocity.X), at, stride);
        Strided.Store<T>(new(Velocity.Y, Velocity.Z, Acceleration.X, Acceleration.Y), at + 4, stride);
        Strided.Store<T>(new(Acceleration.Z, rest.X, rest.Y, rest.Z), at + 8, stride);
    }
}
