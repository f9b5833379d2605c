using Srm.Engine.CoordinateSystems;

namespace Srm.Engine.ReferenceModels;

/// <summary>An object reference model (7.4) with its reference transformation chosen: one of the registry's, or a user's own.</summary>
internal sealed class Orm
{
    // An ellipsoid takes some work to make, so frames share the registry's.
    private static readonly Ellipsoid?[] s_figures = new Ellipsoid?[RdRow.Count];

    // The registry's code, shared by two labels of one ORM; and the text that defines a user's own.
    private readonly int _code;
    private readonly string? _definition;

    // The code of the reference ORM that it stands in a fixed relation to, or 0.
    private readonly int _fixedTo;

    private Orm(OrmRow? row, Ellipsoid? ellipsoid, OrmRow? reference, Affine? toReference, string? definition)
    {
        (Row, Ellipsoid, Reference, _definition) = (row, ellipsoid, reference, definition);
        ToReference = toReference == Affine.Identity ? null : toReference;
        _code = definition is null ? (row!.Value.SameAs ?? row.Value).Code : 0;
        IsDynamic = row is { DefaultRt: null };
        _fixedTo = IsDynamic ? 0 : reference?.Code ?? 0;
    }

    /// <summary>The registry's ORM that this is, or that a user gave a transformation of their own.</summary>
    public OrmRow? Row { get; }

    /// <summary>The registry's transformation in use, if one is.</summary>
    public RtRow? Rt { get; private init; }

    /// <summary>The figure, if it is an oblate ellipsoid or a sphere.</summary>
    public Ellipsoid? Ellipsoid { get; }

    /// <summary>The body's reference ORM. A user's ellipsoid without a transformation has none.</summary>
    public OrmRow? Reference { get; }

    /// <summary>Null for the identity, and for a dynamic ORM.</summary>
    public Affine? ToReference { get; }

    /// <summary>Whether it turns with time (7.5).</summary>
    public bool IsDynamic { get; }

    public int Dimension => Reference is { } reference ? DimensionOf(reference) : 3;

    public bool IsAbstract => Reference?.Body.Is("abstract") ?? false;

    /// <summary>For messages.</summary>
    public string Name => field ??= _definition ?? Row!.Value.Label.ToString();

    public static int DimensionOf(OrmRow row) => row.Id == OrmCode.Abstract1D ? 1 : row.Template?.Dimension ?? 3;

    public static IEnumerable<RtRow> TransformationsOf(OrmRow row) => Table.Rows<RtRow>().Where(rt => rt.Orm == (row.SameAs ?? row));

    /// <summary>Those whose bounds hold a point in degrees, the smallest region first.</summary>
    public static IEnumerable<RtRow> TransformationsAt(OrmRow row, double longitude, double latitude) => TransformationsOf(row)
        .Where(rt => latitude >= rt.South && latitude <= rt.North && ((longitude >= rt.West && longitude <= rt.East) || longitude + 360 == rt.East))
        .OrderBy(rt => (rt.East - rt.West) * (rt.North - rt.South));

    /// <summary>A registry ORM with the RT named, or else its default.</summary>
    public static Orm Registered(OrmRow row, RtRow? rt = null)
    {
        if (rt is { } named && named.Orm != (row.SameAs ?? row))
        {
            throw new SrmException(Status.InvalidCode, $"The RT {named.Label} belongs to the ORM {named.Orm.Label}; {row.Label} {Choices(row)}.");
        }

        rt ??= row.DefaultRt;
        Affine? toReference = rt is { Stt.Id: not SttCode.Identity } ? Similarity.Of(rt.Value) : null;
        return new(row, FigureOf(row), row.Reference, toReference, null) { Rt = rt };
    }

    /// <summary>The figure and body of a registry ORM, placed by a user's own transformation.</summary>
    public static Orm Placed(OrmRow row, Affine toReference, string definition) => row.DefaultRt is null
        ? throw SrmException.InvalidInput($"{row.Label} turns with time, so a fixed transformation cannot place it; start from {row.Reference.Label}.")
        : new(row, FigureOf(row), row.Reference, toReference, definition);

    /// <summary>A user's own figure. Without a reference it is related only to itself.</summary>
    public static Orm Own(Ellipsoid ellipsoid, OrmRow? reference, Affine? toReference, string definition) =>
        new(null, ellipsoid, reference, toReference, definition);

    /// <summary>Whether positions are the same in both, whichever RTs they have.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool IsSameAs(Orm other) => _code == other._code && (_code != 0 || _definition == other._definition);

    /// <summary>Whether both stand in a fixed relation to one reference ORM, and so to each other.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool SharesReferenceWith(Orm other) => _fixedTo != 0 && _fixedTo == other._fixedTo;

    /// <summary>The figure, for a frame that needs one.</summary>
    public Ellipsoid EllipsoidFor(Text label) => Ellipsoid ?? throw SrmException.InvalidInput(
        Row?.Rd is not null
            ? $"{label} needs an oblate ellipsoid or a sphere, but {Name} is tri-axial, and the standard defines no geodetic coordinates on it; use CELESTIOCENTRIC or EQUATORIAL_SPHERICAL."
            : $"{label} needs an ORM with an oblate ellipsoid or a sphere, such as WGS_1984, but {Name} has only an origin and axes.");

    private static string Choices(OrmRow row)
    {
        const int Shown = 4;
        Text[] labels = [.. TransformationsOf(row).Select(rt => rt.Label)];
        return labels.Length == 0 ? "turns with time and takes no RT"
            : $"takes {string.Join(", ", labels.Take(Shown))}{(labels.Length > Shown ? $" or one of {labels.Length - Shown} more" : "")}";
    }

    private static Ellipsoid? FigureOf(OrmRow row) =>
        row.Rd is { Shape.Id: RdShape.Sphere or RdShape.OblateEllipsoid } rd ? s_figures[rd.Index] ??= new(rd.A, rd.InverseFlattening) : null;
}
