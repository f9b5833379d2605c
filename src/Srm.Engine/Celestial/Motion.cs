namespace Srm.Engine.Celestial;

/// <summary>A vector with its change in a second: a position and its velocity, or a direction that turns.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly record struct Motion(Vector3 Value, Vector3 Rate)
{
    public Motion Unit
    {
        get
        {
            double length = Value.Length;
            Vector3 unit = Value / length;
            return new(unit, (Rate - (unit.Dot(Rate) * unit)) / length);
        }
    }

    public static implicit operator Motion(Vector3 constant) => new(constant, default);

    [MethodImpl(AggressiveInlining)]
    public static Motion operator +(in Motion a, in Motion b) => new(a.Value + b.Value, a.Rate + b.Rate);

    [MethodImpl(AggressiveInlining)]
    public static Motion operator -(in Motion a, in Motion b) => new(a.Value - b.Value, a.Rate - b.Rate);

    [MethodImpl(AggressiveInlining)]
    public static Motion operator -(in Motion a) => new(-a.Value, -a.Rate);

    [MethodImpl(AggressiveInlining)]
    public static Motion operator *(Varying s, in Motion a) => new(s.Value * a.Value, (s.Value * a.Rate) + (s.Rate * a.Value));

    public Motion Cross(in Motion b) => new(Value.Cross(b.Value), Rate.Cross(b.Value) + Value.Cross(b.Rate));

    public override string ToString() => $"{Value} + {Rate} t";
}
