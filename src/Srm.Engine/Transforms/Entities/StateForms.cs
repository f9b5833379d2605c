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

/// <summary>How the caller's memory holds states, or the parts of them that a call is about.</summary>
internal unsafe interface IStateForm
{
    /// <summary>What an element is called in a message.</summary>
    static abstract string Element { get; }

    /// <summary>0, 1 for a velocity, or 2 for an acceleration too.</summary>
    static abstract int Vectors { get; }

    /// <summary>The sentence for an orientation that is no rotation; null if there are no orientations.</summary>
    static abstract string? BadOrientation { get; }

    Vector3* Position(nint i);

    State<T> Load<T>(nint i) where T : struct, ILanes<T>;

    /// <summary>Of length 1, or NaN if the caller's is no rotation.</summary>
    Quaternion<T> Orientation<T>(nint i) where T : struct, ILanes<T>;

    void Store<T>(in State<T> state, in Quaternion<T> orientation, nint i) where T : struct, ILanes<T>;
}

/// <summary>An array of vectors beside an array of their positions, which is only read.</summary>
internal readonly unsafe struct VectorForm(Vector3* at, Vector3* vectors) : IStateForm
{
    public static string Element => "Vector";

    public static int Vectors => 1;

    public static string? BadOrientation => null;

    public Vector3* Position(nint i) => at + i;

    [MethodImpl(AggressiveInlining)]
    public State<T> Load<T>(nint i) where T : struct, ILanes<T> => new(T.LoadRecords((double*)(at + i)), T.LoadRecords((double*)(vectors + i)), default);

    public Quaternion<T> Orientation<T>(nint i) where T : struct, ILanes<T> => Quaternion.Identity;

    [MethodImpl(AggressiveInlining)]
    public void Store<T>(in State<T> state, in Quaternion<T> orientation, nint i) where T : struct, ILanes<T> => T.StoreRecords(state.Velocity, (double*)(vectors + i));
}

/// <summary>The same for quaternions.</summary>
internal readonly unsafe struct OrientationForm(Vector3* at, Quaternion* orientations) : IStateForm
{
    public const string BadQuaternion = "The quaternion is zero or not finite, so it is no rotation; the identity is (0, 0, 0, 1).";

    public static string Element => "Orientation";

    public static int Vectors => 0;

    public static string? BadOrientation => BadQuaternion;

    public Vector3* Position(nint i) => at + i;

    [MethodImpl(AggressiveInlining)]
    public State<T> Load<T>(nint i) where T : struct, ILanes<T> => new(T.LoadRecords((double*)(at + i)), default, default);

    [MethodImpl(AggressiveInlining)]
    public Quaternion<T> Orientation<T>(nint i) where T : struct, ILanes<T> => Strided.Load<T>((double*)(orientations + i), 4).Unit();

    [MethodImpl(AggressiveInlining)]
    public void Store<T>(in State<T> state, in Quaternion<T> orientation, nint i) where T : struct, ILanes<T> =>
        Strided.Store(orientation.Canonical(), (double*)(orientations + i), 4);
}

/// <summary>Records of a position, a velocity, an acceleration and a quaternion.</summary>
internal readonly unsafe struct QuaternionStateForm(double* records) : IStateForm
{
    private const int Stride = 13;

    public static string Element => "Entity";

    public static int Vectors => 2;

    public static string? BadOrientation => OrientationForm.BadQuaternion;

    public Vector3* Position(nint i) => (Vector3*)(records + (i * Stride));

    [MethodImpl(AggressiveInlining)]
    public State<T> Load<T>(nint i) where T : struct, ILanes<T> => State<T>.Load(records + (i * Stride), Stride);

    [MethodImpl(AggressiveInlining)]
    public Quaternion<T> Orientation<T>(nint i) where T : struct, ILanes<T> => Strided.Load<T>(records + (i * Stride) + 9, Stride).Unit();

    [MethodImpl(AggressiveInlining)]
    public void Store<T>(in State<T> state, in Quaternion<T> orientation, nint i) where T : struct, ILanes<T>
    {
        double* at = records + (i * Stride);
        state.Store(default, at, Stride);
        Strided.Store(orientation.Canonical(), at + 9, Stride);
    }
}

/// <summary>Records of a position, a velocity, an acceleration, and yaw, pitch and roll.</summary>
/// <param name="records">The first.</param>
/// <param name="unit">Of the three angles.</param>
/// <param name="isNorthEastDown">Whether vectors and angles refer to north, east and down, with the yaw a heading.</param>
internal readonly unsafe struct AngleStateForm(double* records, AngleUnit unit, bool isNorthEastDown) : IStateForm
{
    public const string BadAngles = "An angle of the orientation is not finite, or is beyond a million.";

    private const int Stride = 12;
    private const double RootHalf = 0.7071067811865476;

    private readonly AngleUnit _unit = unit;

    public static string Element => "Entity";

    public static int Vectors => 2;

    public static string? BadOrientation => BadAngles;

    public Vector3* Position(nint i) => (Vector3*)(records + (i * Stride));

    [MethodImpl(AggressiveInlining)]
    public State<T> Load<T>(nint i) where T : struct, ILanes<T> => Renamed(State<T>.Load(records + (i * Stride), Stride));

    [MethodImpl(AggressiveInlining)]
    public Quaternion<T> Orientation<T>(nint i) where T : struct, ILanes<T>
    {
        var last = Strided.Load<T>(records + (i * Stride) + 8, Stride);
        return Renamed(EulerOrder.Zyx.ToQuaternion<T>(new(last.Y, last.Z, last.W), _unit));
    }

    [MethodImpl(NoInlining)]
    public void Store<T>(in State<T> state, in Quaternion<T> orientation, nint i) where T : struct, ILanes<T>
    {
        var (yaw, pitch, roll) = EulerOrder.Zyx.ToAngles(Renamed(orientation), _unit);
        Renamed(state).Store(new(isNorthEastDown ? _unit.Positive(yaw) : yaw, pitch, roll), records + (i * Stride), Stride);
    }

    // Between east-north-up and north-east-down, either way: half a turn about the north-east.
    [MethodImpl(AggressiveInlining)]
    private Quaternion<T> Renamed<T>(Quaternion<T> q) where T : struct, ILanes<T> => isNorthEastDown ? new Quaternion<T>(RootHalf, RootHalf, 0.0, 0.0) * q : q;

    [MethodImpl(AggressiveInlining)]
    private State<T> Renamed<T>(in State<T> state) where T : struct, ILanes<T>
    {
        Point<T> v = state.Velocity, a = state.Acceleration;
        return isNorthEastDown ? new(state.Position, new(v.Y, v.X, 0.0 - v.Z), new(a.Y, a.X, 0.0 - a.Z)) : state;
    }
}
