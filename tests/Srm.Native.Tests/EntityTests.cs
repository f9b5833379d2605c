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
        Matrix3X3 matrix = default;
        (matrix.ByRows[1], matrix.ByRows[3], matrix.ByRows[8]) = (-1, 1, 1);
        Quaternion[] made = [Quaternion.FromMatrix(matrix), Quaternion.FromAxisAngle(turn, AngleUnit.Degrees), Quaternion.FromEulerAngles(angles, EulerOrder.IntrinsicXyz, AngleUnit.Degrees), default, default, default];
        Quaternion.FromMatrices([matrix], made.AsSpan(3, 1));
        Quaternion.FromAxisAngles([turn], made.AsSpan(4, 1), AngleUnit.Degrees);
        Quaternion.FromEulerAngles([angles], made.AsSpan(5, 1), EulerOrder.IntrinsicXyz, AngleUnit.Degrees);
        Assert.That(made.Select(q => (q.X, q.Y, q.Z, q.W)), Is.All.EqualTo((0.0, 0.0, s_half, s_half)).Within(Tight));

        var (matrices, turns, eulers) = (new Matrix3X3[1], new AxisAngle[1], new EulerAngles[1]);
        Quaternion.ToMatrices([s_quarter], matrices);
        Quaternion.ToAxisAngles([s_quarter], turns);
        Quaternion.ToEulerAngles([s_quarter], eulers, EulerOrder.IntrinsicZyx);
        Assert.That(new[] { matrices[0].ByRows[1], s_quarter.ToMatrix().ByRows[1] }, Is.All.EqualTo(-1).Within(Tight));
        Assert.That(
            new[] { turns[0].Angle, s_quarter.ToAxisAngle().Angle, eulers[0].First, s_quarter.ToEulerAngles(EulerOrder.IntrinsicZyx).First },
            Is.All.EqualTo(Math.PI / 2).Within(Tight));
        Expect.Refused(() => default(Quaternion).ToMatrix(), Status.InvalidInput, "quaternion");
    }

    [Test]
    public void Vectors_and_orientations_turn_with_the_frame()
    {
        using var transform = new Transform(Zurich.Geodetic, Zurich.Geocentric);
        var (vectors, orientations) = (new Vector3D[1], new Quaternion[1]);
        transform.ConvertVectors([default], [new(1, 2, 3)], vectors);
        transform.ConvertOrientations([default], [Quaternion.Identity], orientations);
        Expect.Near(vectors[0], (3, 1, 2), Tight);
        Assert.That(transform.ConvertVector(default, new(1, 2, 3)), Is.EqualTo(vectors[0]));

        // A third of a turn about the diagonal takes x to y, y to z and z to x.
        var q = transform.ConvertOrientation(default, Quaternion.Identity);
        Assert.That(new[] { q.X, q.Y, q.Z, q.W }, Is.All.EqualTo(0.5).Within(Tight));
        Assert.That(orientations[0], Is.EqualTo(q));
        Expect.Misused(() => transform.ConvertVectors([default], [], vectors), "vectors");
    }

    [Test]
    public void An_aircraft_that_flies_east_does_so_in_every_form()
    {
        using Transform toDis = new(Zurich.Geodetic, Zurich.Geocentric, AngleUnit.Degrees), fromDis = new(Zurich.Geocentric, Zurich.Geodetic, AngleUnit.Degrees);
        var (dis, entities, geodetic) = (new DisState[1], new EntityState[1], new GeodeticState[1]);
        toDis.ConvertEntities([new GeodeticState { Velocity = new(0, 250, 0), Heading = 90 }], dis);
        Expect.Near(dis[0].Position, (Radius, 0, 0), 1e-9);
        Assert.That((dis[0].Psi, dis[0].Theta, dis[0].Phi), Is.EqualTo((Math.PI / 2, 0.0, -Math.PI / 2)).Within(Tight));

        fromDis.ConvertEntities(dis, entities);
        Expect.Near(entities[0].Velocity, (250, 0, 0), 1e-12);
        toDis.ConvertEntities(entities, dis);
        fromDis.ConvertEntities(dis, geodetic);
        Assert.That(geodetic[0].Heading, Is.EqualTo(90).Within(1e-12));
        toDis.ConvertEntities(entities, entities);
        Expect.Near(entities[0].Velocity, (0, 250, 0), 1e-12);
    }

    [Test]
    public void A_body_has_a_frame_of_its_own()
    {
        using Frame geodetic = new(Zurich.Geodetic), geocentric = new(Zurich.Geocentric), level = geodetic.CreateTangent(default), body = level.CreateObject(new(10, 0, 0), s_quarter);
        using var transform = new Transform(body, geocentric);
        var vertices = new Vector3F[1];
        transform.ConvertToFloat([new(1, 0, 0)], vertices);
        Assert.That((vertices[0].X, vertices[0].Y, vertices[0].Z), Is.EqualTo(((float)Radius, 10f, 1f)));
        Assert.That(transform.ToMatrix().ByRows[7], Is.EqualTo(10).Within(1e-9));

        var (tangents, distances) = (new TangentFrame[1], new double[1]);
        geodetic.TangentAt([default], tangents);
        Expect.Near(tangents[0].XAxis, (0, 1, 0), Tight);
        Expect.Near(geodetic.TangentAt(default).ZAxis, (1, 0, 0), Tight);
        level.EuclideanDistance([new(7, 4, 0)], [default], distances, body);
        Assert.That(new[] { distances[0], level.EuclideanDistance(new(3, 4, 0), default) }, Is.All.EqualTo(5).Within(1e-8));
    }

    [Test]
    public void A_map_gives_its_factors_and_azimuths()
    {
        using Frame geodetic = new(Zurich.Geodetic), utm = new(Zurich.Zone);
        var (factors, azimuths) = (new PointFactors[1], new double[1]);
        utm.MapFactorsAt([new(500_000, 5e6)], factors);
        Assert.That(factors[0].MeridianDistortion, Is.EqualTo(0.9996).Within(1e-12));

        // From TransverseMercatorProj of GeographicLib 2.1.2.
        Assert.That(utm.MapFactorsAt(Coordinate3D.FromDegrees(12, 50), geodetic).Convergence * 180 / Math.PI, Is.EqualTo(2.2990084351375).Within(1e-10));
        utm.MapAzimuth([new(5e5, 0)], [new(6e5, 1e5)], azimuths);
        Assert.That(new[] { azimuths[0], utm.MapAzimuth(new(5e5, 0), new(6e5, 1e5)) }, Is.All.EqualTo(Math.PI / 4).Within(Tight));
    }

    [Test]
    public void A_scene_that_is_refused_a_move_stays_where_it_was()
    {
        using var origin = new SceneOrigin(Axes.Unreal, 0, 0);
        Assert.Throws<SrmException>(() => origin.MoveTo(0, 91));
        Assert.Throws<SrmException>(() => origin.Follow(new(double.NaN, 0, 0), 1, out _));
        var pose = origin.ToScene(new(0, 0, 2, heading: 270));
        Expect.Near(pose.Position, (0, 0, 200), 1e-6);
        Assert.That(origin.FromScene(pose).Heading, Is.EqualTo(270).Within(1e-12));
    }
}
