namespace Srm;

public sealed unsafe partial class Frame
{
    /// <summary>Names the MGRS square that holds a point. The precision is the digits of the easting: 5 is a metre.</summary>
    public string FormatMgrs(Coordinate3D point, int precision = 5)
    {
        Mgrs reference;
        Check(srm_mgrs_format(Native, precision, &point, &reference), this);
        return reference.ToString();
    }

    /// <summary>The same for a batch, without allocating.</summary>
    public void FormatMgrs(ReadOnlySpan<Coordinate3D> points, Span<Mgrs> results, int precision = 5)
    {
        fixed (Coordinate3D* input = &First(points))
        fixed (Mgrs* output = results)
        {
            Check(srm_mgrs_format_points(Native, precision, Count(points.Length, results), input, output), this);
        }
    }

    /// <summary>Gives the centre of an MGRS square in this frame. Letter case and spaces are free.</summary>
    public (Coordinate3D Centre, int Precision) ParseMgrs(string text)
    {
        Coordinate3D centre;
        int precision;
        fixed (byte* bytes = Utf8(text, nameof(text)))
        {
            Check(srm_mgrs_parse(Native, bytes, &centre, &precision), this);
        }

        return (centre, precision);
    }

    /// <summary>The same for a batch. The span of precisions may be empty.</summary>
    public void ParseMgrs(ReadOnlySpan<Mgrs> references, Span<Coordinate3D> results, Span<int> precisions = default)
    {
        CountOrNone(references.Length, precisions.Length, nameof(precisions));
        fixed (Mgrs* input = &First(references))
        fixed (Coordinate3D* output = results)
        fixed (int* digits = precisions)
        {
            Check(srm_mgrs_parse_points(Native, Count(references.Length, results), input, output, digits), this);
        }
    }
}
