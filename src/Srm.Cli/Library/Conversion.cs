using Srm.Cli.Tables;

namespace Srm.Cli.Library;

/// <summary>Takes each row from one side to the other. A transform is made once for each pair of frames that occurs.</summary>
internal sealed class Conversion : Job
{
    private readonly Side source, target;
    private readonly TransformSettings settings;
    private readonly Transform usual;
    private readonly Dictionary<(ulong, ulong), Transform> others = [];

    public Conversion(Side source, Side target, TransformSettings settings)
    {
        (this.source, this.target, this.settings) = (source, target, settings);
        usual = new(source.Frame, target.Frame, settings);
        Inputs = usual.NeedsInstants ? [.. source.Components, new("time", Quantity.Time)] : source.Components;
    }

    public override Component[] Inputs { get; }

    public override Component[] Outputs => target.Components;

    public override Failure? Run(Values input, Values output, out bool isOutside) =>
        Convert(input, out var frame, out var result, out isOutside) ?? target.Write(frame, result, output);

    /// <param name="to">The frame of the result, which the target side chose.</param>
    public Failure? Convert(Values input, out Frame to, out Coordinate3D result, out bool isOutside)
    {
        Instant instant = default;
        (to, result, isOutside) = (target.Frame, default, false);
        if ((source.Read(input, out var from, out var point) ?? (usual.NeedsInstants ? Transform.ParseInstant(input.Texts[^1], out instant, Inputs.Length - 1) : null)) is { } unreadable)
        {
            return unreadable;
        }

        if (Between(from, to).Convert(point, instant, out result, out isOutside) is { } refused)
        {
            return refused with { Component = FirstOutOfRange(input, settings.Radians) };
        }

        to = target.Choose(result);
        return to == target.Frame ? null : Between(from, to).Convert(point, instant, out result, out isOutside);
    }

    private Transform Between(Frame from, Frame to) =>
        from == source.Frame && to == target.Frame ? usual
        : others.TryGetValue((from.Handle.Id, to.Handle.Id), out var known) ? known
        : others[(from.Handle.Id, to.Handle.Id)] = new(from, to, settings);
}
