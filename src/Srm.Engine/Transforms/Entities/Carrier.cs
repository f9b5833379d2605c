using Srm.Engine.Frames;

namespace Srm.Engine.Transforms;

/// <summary>
/// Carries vectors and orientations along a route (8.4.5): out of the source's tangent frame, through the rotation of
/// the route's shift, and into the target's. The scale of a datum shift is left out, so a direction keeps its length.
/// </summary>
internal readonly struct Carrier
{
    public readonly Tangents Source, Target;

    /// <summary>Whether both frames are Cartesian and 3D: the whole state is then a linear function of the input.</summary>
    public readonly bool IsLinear;

    private readonly AxisConvention _from, _to;
    private readonly bool _renamesSource, _renamesTarget;

    // The turn of the shift, with that of each side that is flat; and the change of a body's own axes.
    private readonly Quaternion _turn, _body;
    private readonly double _scale;

    // For a linear route: the map of vectors, and the images of the quaternions i, j, k and 1.
    private readonly Matrix3 _matrix;
    private readonly Quaternion _i, _j, _k, _one;

    public Carrier(in Route route, AxisConvention from, AxisConvention to)
    {
        (_from, _to, _renamesSource, _renamesTarget) = (from, to, !from.IsStandard, !to.IsStandard);
        (Source, Target) = (new(route.Source, route.From, from.Turn.Conjugate), new(route.Target, route.To, to.Turn.Conjugate));
        IsLinear = Source.IsFlat && Target.IsFlat && route.Target.Shape.Type.Components == 3;

        var rotation = route.Shifts ? (1 / route.Shift.Matrix.Row1.Length * route.Shift.Matrix).Mended : Matrix3.Identity;
        _turn = (Target.IsFlat ? to.Turn : Quaternion.Identity) * Quaternion.Of(rotation) * (Source.IsFlat ? from.Turn.Conjugate : Quaternion.Identity);
        (_body, _scale) = (from.BodyTurn * to.BodyTurn.Conjugate, to.Scale / from.Scale);
        _matrix = to.FromStandard.Matrix * rotation * from.ToStandard.Matrix;
        _i = _turn * new Quaternion(1, 0, 0, 0) * _body;
        _j = _turn * new Quaternion(0, 1, 0, 0) * _body;
        _k = _turn * new Quaternion(0, 0, 1, 0) * _body;
        _one = _turn * _body;
    }

    /// <summary>The map of positions on a linear route.</summary>
    public Affine Positions(in Route route) => _from.ToStandard.Then(route.Shifts ? route.Shift : Affine.Identity).Then(_to.FromStandard);

    /// <summary>For a linear route. The position takes the route's own steps, and so gets the bits that a point does.</summary>
    [MethodImpl(AggressiveInlining)]
    public State<T> CarryLinearly<T>(in Route route, in State<T> state) where T : struct, ILanes<T>
    {
        var p = _renamesSource ? _from.ToStandard.Apply(state.Position) : state.Position;
        p = route.Shifts ? route.Shift.Apply(p) : p;
        p = _renamesTarget ? _to.FromStandard.Apply(p) : p;
        var q = state.Orientation;
        return new(p, _matrix.Times(state.Velocity), _matrix.Times(state.Acceleration), new(
            Dot(q, _i.X, _j.X, _k.X, _one.X), Dot(q, _i.Y, _j.Y, _k.Y, _one.Y), Dot(q, _i.Z, _j.Z, _k.Z, _one.Z), Dot(q, _i.W, _j.W, _k.W, _one.W)));
    }

    /// <summary>For any route, given the image of the position.</summary>
    [MethodImpl(AggressiveInlining)]
    public State<T> Carry<T>(in State<T> state, Point<T> image) where T : struct, ILanes<T>
    {
        Quaternion<T> turn = _turn;
        turn = Source.IsFlat ? turn : turn * Source.At(state.Position);
        turn = Target.IsFlat ? turn : Target.At(image).Conjugate() * turn;
        return new(image, Scaled(turn.Turn(state.Velocity)), Scaled(turn.Turn(state.Acceleration)), turn * state.Orientation * _body);
    }

    [MethodImpl(AggressiveInlining)]
    private static T Dot<T>(Quaternion<T> q, double x, double y, double z, double w) where T : struct, ILanes<T> =>
        T.Fma(q.X, x, T.Fma(q.Y, y, T.Fma(q.Z, z, q.W * w)));

    [MethodImpl(AggressiveInlining)]
    private Point<T> Scaled<T>(Point<T> v) where T : struct, ILanes<T> => new(T.Fma(v.X, _scale, 0.0), T.Fma(v.Y, _scale, 0.0), T.Fma(v.Z, _scale, 0.0));
}
