using Srm.Cli.Tables;

namespace Srm.Cli.Library;

/// <summary>A frame of the library.</summary>
internal sealed unsafe class Frame
{
    /// <param name="option">Where the text came from, for a message.</param>
    public Frame(string text, string option)
    {
        SrfHandle handle;
        SrfInfo info;
        fixed (byte* utf8 = Libsrm.Utf8(text))
        {
            Libsrm.Check(srm_srf_parse(utf8, &handle), $"{option}: ");
        }

        Libsrm.Check(srm_srf_describe(handle, &info));
        (Handle, Info, Components) = (handle, info, new Component[info.ComponentCount]);
        for (int i = 0; i < Components.Length; i++)
        {
            string name = info.Components[i].Name.ToString();
            var quantity = (name, info.Components[i].Unit) switch
            {
                (_, not Unit.Radian) => Quantity.Length,
                ("latitude", _) => Quantity.Latitude,
                ("longitude", _) => info.Cs is CsCode.Planetodetic or CsCode.SurfacePlanetodetic ? Quantity.WestLongitude : Quantity.Longitude,
                _ => Quantity.Angle,
            };
            Components[i] = new(name, quantity, IsOptional: name == "height");
        }
    }

    public SrfHandle Handle { get; }

    public SrfInfo Info { get; }

    public Component[] Components { get; }

    public string Text => Libsrm.Text((text, capacity, length) => srm_srf_format(Handle, text, capacity, length));

    /// <summary>The coordinate whose components begin at an index of the values.</summary>
    public Coordinate3D Coordinate(Values values, int first = 0)
    {
        Coordinate3D coordinate = default;
        values.Numbers.AsSpan(first, Components.Length).CopyTo(new Span<double>(&coordinate, 3));
        return coordinate;
    }
}
