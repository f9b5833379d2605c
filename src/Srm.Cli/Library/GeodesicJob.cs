using Srm.Cli.Tables;

namespace Srm.Cli.Library;

/// <summary>Solves the inverse or the direct geodesic problem for each row. Heights play no part in either.</summary>
internal sealed unsafe class GeodesicJob : Job
{
    private readonly Frame frame;
    private readonly bool isDirect, radians;
    private readonly double radiansInUnit;
    private readonly int count;

    public GeodesicJob(Frame frame, bool isDirect, bool radians)
    {
        (this.frame, this.isDirect, this.radians, radiansInUnit) = (frame, isDirect, radians, Libsrm.RadiansInUnit(radians));

        // An empty batch judges the frame alone.
        Libsrm.Check(srm_geodesics_inverse(frame.Handle, 0, null, null, null), "--frame: ");
        var point = Array.FindAll(frame.Components, component => !component.IsOptional || frame.Components[0].Name is not ("longitude" or "latitude" or "easting"));
        Component[] At(End end) => Array.ConvertAll(point, component => component with { End = end, IsOptional = false });
        Component azimuth = new("azimuth", Quantity.Angle), distance = new("distance", Quantity.Length);
        count = point.Length;
        Inputs = isDirect ? [.. At(End.None), azimuth, distance] : [.. At(End.Start), .. At(End.Finish)];
        Outputs = [.. isDirect ? At(End.Finish) : [distance, azimuth with { End = End.Start }], azimuth with { End = End.Finish }];
    }

    public override Component[] Inputs { get; }

    public override Component[] Outputs { get; }

    public override Failure? Run(Values input, Values output, out bool isOutside)
    {
        isOutside = false;

        // The library would speak of radians, which the user did not give.
        if (FirstOutOfRange(input, radians) is >= 0 and int wrong)
        {
            return new($"The {Inputs[wrong].Title} is {(Inputs[wrong].Quantity == Quantity.Latitude ? "past a pole" : "more than a full turn")}.", wrong);
        }

        Coordinate3D start = Point(input, 0), end;
        Geodesic line;
        Status status;
        if (isDirect)
        {
            status = srm_geodesic_direct(frame.Handle, &start, input.Numbers[count] * radiansInUnit, input.Numbers[count + 1], &end, &line.EndAzimuth);
            end = frame.ScaleAngles(end, 1 / radiansInUnit);
            new Span<double>(&end, count).CopyTo(output.Numbers);
        }
        else
        {
            end = Point(input, count);
            status = srm_geodesic_inverse(frame.Handle, &start, &end, &line);
            (output.Numbers[0], output.Numbers[1]) = (line.Distance, line.StartAzimuth / radiansInUnit);
        }

        output.Numbers[^1] = line.EndAzimuth / radiansInUnit;
        return Libsrm.Try(status);
    }

    private Coordinate3D Point(Values values, int first) => frame.ScaleAngles(Frame.Coordinate(values.Numbers.AsSpan(first, count)), radiansInUnit);
}
