using Srm.Cli.Tables;

namespace Srm.Cli.Library;

/// <summary>Puts each row's point on a map, and gives the map's distortion and convergence there.</summary>
internal sealed unsafe class FactorsJob : Job
{
    private static readonly Component[] Factors =
        [new("meridian_distortion", Quantity.Ratio), new("parallel_distortion", Quantity.Ratio), new("convergence", Quantity.Angle)];

    private readonly Conversion conversion;
    private readonly Side map;
    private readonly double radiansInUnit;

    public FactorsJob(Side source, Side map, bool radians)
    {
        if (map is not UtmSide)
        {
            // An empty batch judges the frame alone.
            Libsrm.Check(map is MgrsSide ? throw new RefusalException("--frame: MGRS is not a map projection; give UTM.")
                : srm_map_factors(map.Frame.Handle, map.Frame.Handle, 0, null, null), "--frame: ");
        }

        (conversion, this.map, radiansInUnit) = (new(source, map, new(radians)), map, Libsrm.RadiansInUnit(radians));
        Outputs = [.. Factors, .. map.Components.Where(component => component.IsText)];
    }

    public override Component[] Inputs => conversion.Inputs;

    public override Component[] Outputs { get; }

    public override Failure? Run(Values input, Values output, out bool isOutside)
    {
        // The side writes its zone, which stays, and three numbers, which the factors replace.
        if ((conversion.Convert(input, out var frame, out var result, out isOutside) ?? map.Write(frame, result, output)) is { } failure)
        {
            return failure;
        }

        PointFactors factors;
        var status = srm_map_factors(frame.Handle, frame.Handle, 1, &result, &factors);
        (output.Numbers[0], output.Numbers[1], output.Numbers[2]) = (factors.MeridianDistortion, factors.ParallelDistortion, factors.Convergence / radiansInUnit);
        return Libsrm.Try(status);
    }
}
