using Srm.Cli.Tables;

namespace Srm.Cli.Library;

/// <summary>Takes each row from one side to the other. A transform is made once for each pair of frames that occurs.</summary>
internal sealed class Conversion : Job
{
    private readonly Side source, target;
    private readonly TransformSettings options;
    private readonly Transform usual;
    private readonly Dictionary<(ulong, ulong), Transform> others = [];

    public Conversion(Side source, Side target, TransformSettings options)
    {
        (this.source, this.target, this.options) = (source, target, options);
        usual = new(source.Frame, target.Frame, options);
        Inputs = source.Components;
    }

    public override Component[] Inputs { get; }

    public override Component[] Outputs => target.Components;

    public override Failure? Run(Values input, Values output, out bool isOutside)
    {
        isOutside = false;
        if (source.Read(input, out var from, out var point) is { } unreadable)
        {
            return unreadable;
        }

        if (Between(from, target.Frame).Convert(point, out var result, out isOutside) is { } refused)
        {
            return Blame(refused, Inputs, input, options.Radians);
        }

        var to = target.Choose(result);
        return (to == target.Frame ? null : Between(from, to).Convert(point, out result, out isOutside)) ?? target.Write(to, result, output);
    }

    /// <summary>Points a failure at the input that is out of range, if one is.</summary>
    public static Failure Blame(Failure failure, Component[] inputs, Values values, bool radians)
    {
        for (int i = 0; i < inputs.Length; i++)
        {
            if (inputs[i].IsAngle && Math.Abs(values.Numbers[i]) > (radians ? Math.PI : 180) * (inputs[i].Quantity == Quantity.Latitude ? 0.5 : 2))
            {
                return failure with { Component = i };
            }
        }

        return failure;
    }

    private Transform Between(Frame from, Frame to) =>
        from == source.Frame && to == target.Frame ? usual
        : others.TryGetValue((from.Handle.Id, to.Handle.Id), out var known) ? known
        : others[(from.Handle.Id, to.Handle.Id)] = new(from, to, options);
}
