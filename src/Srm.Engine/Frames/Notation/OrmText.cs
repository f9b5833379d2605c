using Srm.Engine.CoordinateSystems;
using Srm.Engine.ReferenceModels;

namespace Srm.Engine.Frames;

/// <summary>The items that say which ORM a frame is on.</summary>
internal static class OrmText
{
    public static OrmRow Wgs84 => Table.Find<OrmRow>((int)OrmCode.Wgs1984)!.Value;

    /// <param name="items">The frame's items.</param>
    /// <param name="usual">The ORM if the items name none; it is not written back.</param>
    public static Orm Read(Items items, OrmRow usual)
    {
        items.Exclude("rt", "stt");
        if (items.Has("a") | items.Has("inverse_flattening"))
        {
            items.Exclude("orm", "a");
            items.Exclude("rt", "a");
            return ReadOwnFigure(items);
        }

        var row = items.Entry<OrmRow>("orm", "ORM") ?? usual;
        if (row != usual)
        {
            items.Write("orm", row.Label.ToString());
        }

        if (ReadTransformation(items, Orm.DimensionOf(row)) is var (toReference, text))
        {
            return Orm.Placed(row, toReference, $"orm={row.Label},{text}");
        }

        // The RT is always shown, but for the identity of a reference ORM.
        var orm = Orm.Registered(row, items.Entry<RtRow>("rt", "RT"));
        if (orm.Rt is { } rt && row != row.Reference)
        {
            items.Write("rt", rt.Label.ToString());
        }

        return orm;
    }

    private static Orm ReadOwnFigure(Items items)
    {
        var ellipsoid = new Ellipsoid(items.Number("a"), items.Number("inverse_flattening"));
        string figure = $"a={ItemValue.Format(ellipsoid.A)},inverse_flattening={ItemValue.Format(ellipsoid.InverseFlattening)}";
        var named = items.Entry<OrmRow>("reference_orm", "ORM");
        if (ReadTransformation(items, 3) is not var (toReference, text))
        {
            return named is null
                ? Orm.Own(ellipsoid, null, null, figure)
                : throw SrmException.InvalidInput("The item reference_orm needs the transformation to it; give stt=IDENTITY if they share centre and axes.");
        }

        var reference = named ?? Wgs84;
        if (reference != reference.Reference || Orm.DimensionOf(reference) != 3)
        {
            throw ItemValue.Refuse("reference_orm", $"{reference.Label}", "be the reference ORM of a 3D body, such as WGS_1984 or MARS_2000");
        }

        items.Write("reference_orm", reference.Label.ToString());
        return Orm.Own(ellipsoid, reference, toReference, $"{figure},{text},reference_orm={reference.Label}");
    }

    private static (Affine ToReference, string Text)? ReadTransformation(Items items, int dimension)
    {
        if (items.Entry<SttRow>("stt", "similarity transformation template") is not { } stt)
        {
            return null;
        }

        if (stt.Dimension != dimension)
        {
            throw ItemValue.Refuse("stt", $"{stt.Label}", $"be a {dimension}D transformation, as the ORM is {dimension}D");
        }

        int start = items.Written.Count;
        items.Write("stt", stt.Label.ToString());
        string[] names = stt.Parameters.ToString().Split(' ');
        double Number(string name, double otherwise = 0) => names.Contains(name) ? items.Number(name, otherwise) : otherwise;
        Angle Rotation(string name) => names.Contains(name) ? items.Angle(name, 360, optional: true) : default;
        var parameters = new SimilarityParameters
        {
            Translation = new(Number("dx"), Number("dy"), Number("dz")),
            Rx = Rotation("rx"),
            Ry = Rotation("ry"),
            Rz = Rotation("rz"),
            ScalePpm = Number("scale_ppm"),
            InitialPoint = names.Contains("initial_point") ? items.Vector("initial_point", 3) : default,
            Matrix = !names.Contains("matrix") ? Matrix3.Identity : items.Numbers("matrix", dimension * dimension) switch
            {
                [var a, var b, var c, var d] => new(new(a, b, 0), new(c, d, 0), Vector3.UnitZ),
                var m => new(new(m[0], m[1], m[2]), new(m[3], m[4], m[5]), new(m[6], m[7], m[8])),
            },
            Scale = Number("scale", 1),
        };
        return (Similarity.Of(stt.Id, parameters), string.Join(',', items.Written.Skip(start)));
    }
}
