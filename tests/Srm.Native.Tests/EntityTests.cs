namespace Srm.Tests;

/// <summary>At longitude 0 on the equator, geocentric x is up, y is east and z is north, so the answers can be seen.</summary>
public class EntityTests
{
    private const double Radius = 6378137, Tight = 1e-14;

    private static readonly double s_half = Math.Sqrt(0.5);

    // A quarter turn about z.
    private static readonly Quaternion s_quarter = new(0, 0, s_half, s_half);

    [Test]
    public void A_rotation_takes_every_form()
    {
        var turn = new AxisAngle { Axis = new(0, 0, 2), Angle = 90 };
        var angles = new EulerAngles { Third = 90 };
        Matrix3x3 matrix = default;
        (matrix[0, 1], matrix[1, 0], matrix[2, 2]) = (-1, 1, 1);
        Quaternion[] made = [Quaternion.FromMatrix(matrix), Quaternion.FromAxisAngle(turn, AngleUnit.Degrees), Quaternion.FromEulerAngles(angles, EulerOrder.IntrinsicXyz, AngleUnit.Degrees), default, default, default];
        Quaternion.FromMatrix([matrix], made.AsSpan(3, 1));
        Quaternion.FromAxisAngle([turn], made.AsSpan(4, 1), AngleUnit.Degrees);
        Quaternion.FromEulerAngles([angles], made.AsSpan(5, 1), EulerOrder.IntrinsicXyz, AngleUnit.Degrees);
        Assert.That(made.Select(q => (q.X, q.Y, q.Z, q.W)), Is.All.EqualTo((0.0, 0.0, s_half, s_half)).Within(Tight));

        var (matrices, turns, eulers) = (new Matrix3x3[1], new AxisAngle[1], new EulerAngles[1]);
        Quaternion.ToMatrix([s_quarter], matrices);
        Quaternion.ToAxisAngle([s_quarter], turns);
        Quaternion.ToEulerAngles([s_quarter], eulers, EulerOrder.IntrinsicZyx);
        Assert.That(new[] { matrices[0][0, 1], s_quarter.ToMatrix()[0, 1] }, Is.All.EqualTo(-1).Within(Tight));
        Assert.That(
            new[] { turns[0].Angle, s_quarter.ToAxisAngle().Angle, eulers[0].First, s_quarter.ToEulerAngles(EulerOrder.IntrinsicZyx).First },
            Is.All.EqualTo(Math.PI / 2).Within(Tight));
        Expect.Misused(() => _ = matrix[0, 3], "column");
        Expect.Misused(() => matrix[-1, 0] = 0, "row");
        Expect.Refused(() => default(Quaternion).ToMatrix(), Status.InvalidInput, "quaternion");
    }

    [Test]
    public void Vectors_and_orientations_turn_with_the_frame()
    {
        using var transform = new Transform(Zurich.Geodetic, Zurich.Geocentric);
        var (vectors, orientations) = (new Vector3D[1], new Quaternion[1]);
        transform.ConvertVector([default], [new(1, 2, 3)], vectors);
        transform.ConvertOrientation([default], [Quaternion.Identity], orientations);
        Expect.Near(vectors[0], (3, 1, 2), Tight);
        Assert.That(transform.ConvertVector(default, new(1, 2, 3)), Is.EqualTo(vectors[0]));

        // A third of a turn about the diagonal takes x to y, y to z and z to x.
        var q = transform.ConvertOrientation(default, Quaternion.Identity);
        var (x, y, z, w) = q;
        Assert.That(new[] { x, y, z, w }, Is.All.EqualTo(0.5).Within(Tight));
        Assert.That(orientations[0], Is.EqualTo(q));
        Expect.Misused(() => transform.ConvertVector([default], [], vectors), "vectors");
    }

    [Test]
    public void An_aircraft_that_flies_east_does_so_in_every_form()
    {
        using Transform toDis = new(Zurich.Geodetic, Zurich.Geocentric, AngleUnit.Degrees), fromDis = new(Zurich.Geocentric, Zurich.Geodetic, AngleUnit.Degrees);
        var (dis, entities, geodetic) = (new DisState[1], new EntityState[1], new GeodeticState[1]);
        toDis.ConvertEntity([new GeodeticState { Velocity = new(0, 250, 0), Heading = 90 }], dis);
        Expect.Near(dis[0].Position, (Radius, 0, 0), 1e-9);
        Assert.That((dis[0].Psi, dis[0].Theta, dis[0].Phi), Is.EqualTo((Math.PI / 2, 0.0, -Math.PI / 2)).Within(Tight));

        fromDis.ConvertEntity(dis, entities);
        Expect.Near(entities[0].Velocity, (250, 0, 0), 1e-12);
        toDis.ConvertEntity(entities, dis);
        fromDis.ConvertEntity(dis, geodetic);
        Assert.That(geodetic[0].Heading, Is.EqualTo(90).Within(1e-12));
        toDis.ConvertEntity(entities, entities);
        Expect.Near(entities[0].Velocity, (0, 250, 0), 1e-12);
    }

    [Test]
    public void One_entity_gets_what_it_would_in_a_batch()
    {
        using Transform toDis = new(Zurich.Geodetic, Zurich.Geocentric, AngleUnit.Degrees), fromDis = new(Zurich.Geocentric, Zurich.Geodetic, AngleUnit.Degrees);
        toDis.ConvertEntity(new GeodeticState { Velocity = new(0, 250, 0), Heading = 90 }, out DisState dis);
        fromDis.ConvertEntity(dis, out EntityState entity);
        toDis.ConvertEntity(entity, out EntityState geocentric);
        toDis.ConvertEntity(entity, out dis);
        fromDis.ConvertEntity(dis, out GeodeticState geodetic);
        Expect.Near(entity.Velocity, (250, 0, 0), 1e-12);
        Expect.Near(geocentric.Position, (Radius, 0, 0), 1e-9);
        Assert.That((dis.Psi, geodetic.Heading), Is.EqualTo((Math.PI / 2, 90.0)).Within(1e-12));
    }

    [Test]
    public void Entities_get_the_targets_verdict()
    {
        using var toUtm = Zurich.ToUtm();
        EntityState[] entities = [new() { Position = new(20, 47), Orientation = s_quarter }, new() { Position = Zurich.Degrees, Orientation = s_quarter }];
        var regions = new Region[2];
        toUtm.ConvertEntity(entities, entities, regions);
        Assert.That(regions, Is.EqualTo(new[] { Region.Defined, Region.Valid }));
        Expect.Misused(() => toUtm.ConvertEntity(entities, entities, new Region[1]), "regions");
    }

    [Test]
    public void A_body_has_a_frame_of_its_own()
    {
        using Frame geodetic = new(Zurich.Geodetic), geocentric = new(Zurich.Geocentric), level = geodetic.CreateTangent(default), body = level.CreateObject(new(10, 0, 0), s_quarter);
        using var transform = new Transform(body, geocentric);
        var vertices = new Vector3F[1];
        transform.Convert([new(1, 0, 0)], vertices);
        Assert.That((vertices[0].X, vertices[0].Y, vertices[0].Z), Is.EqualTo(((float)Radius, 10f, 1f)));
        var matrix = transform.ToMatrix();
        matrix[3, 1] = -10;
        Assert.That((matrix[1, 3], matrix.ByRows[13]), Is.EqualTo((10.0, -10.0)).Within(1e-9));

        var (tangents, distances) = (new TangentFrame[1], new double[1]);
        geodetic.TangentFrame([default], tangents);
        Expect.Near(tangents[0].XAxis, (0, 1, 0), Tight);
        Expect.Near(geodetic.TangentFrame(default).ZAxis, (1, 0, 0), Tight);
        level.EuclideanDistance([new(7, 4, 0)], [default], distances, body);
        Assert.That(new[] { distances[0], level.EuclideanDistance(new(3, 4, 0), default) }, Is.All.EqualTo(5).Within(1e-8));
    }
}
