namespace Srm.Tests;

public class FrameTests
{
    [Test]
    public void Records_and_codes_make_the_frames_that_text_does()
    {
        var zone = new SrfParameters { TransverseMercator = new() { OriginLongitude = Math.PI / 20, CentralScale = 0.9996, FalseEasting = 500_000 } };
        using Frame geodetic = Frame.FromStandard(StandardSrfCode.GeodeticWgs1984), parsed = new("utm: 32n");
        Frame[] zones =
        [
            Frame.FromSetMember(SrfSetCode.UniversalTransverseMercator, 32),
            Frame.FromTemplate(SrfTemplateCode.TransverseMercator, parameters: zone),
            Frame.FromCs(CsCode.TransverseMercator, parameters: zone),
        ];
        Assert.That(zones[0], Is.EqualTo(parsed).And.Not.EqualTo(geodetic));
        Assert.That(new[] { parsed.Equals((object)zones[0]), parsed.Equals(Zurich.Zone) }, Is.EqualTo(new[] { true, false }));
        Assert.That(zones[0].GetHashCode(), Is.EqualTo(parsed.GetHashCode()));
        foreach (var made in zones)
        {
            using var transform = new Transform(geodetic, made);
            var (easting, northing, _) = transform.Convert(Zurich.Radians);
            Assert.That((easting, northing), Is.EqualTo((Zurich.Utm.Easting, Zurich.Utm.Northing)).Within(1e-6));
            Assert.That(transform.Stages, Does.Contain("mercator").IgnoreCase);
            made.Dispose();
        }
    }

    [Test]
    public void A_template_is_not_given_zeros_for_missing_parameters() =>
        Expect.Refused(() => Frame.FromTemplate(SrfTemplateCode.LocalTangentSpaceEuclidean), Status.InvalidInput, "parameters");

    [Test]
    public void Only_angles_change_their_unit_and_edges_stay_edges()
    {
        using Frame geodetic = new(Zurich.Geodetic), radar = new("LOCAL_TANGENT_SPACE_AZIMUTHAL_SPHERICAL:longitude=0,latitude=0");
        Expect.Near(radar.ToRadians(new(180, 1000, 90)), (Math.PI, 1000, Math.PI / 2), 0);
        Expect.Near(geodetic.ToDegrees(new(-Math.PI, Math.PI / 2, 5)), (-180, 90, 5), 0);
        for (int zone = 1; zone <= 60; zone++)
        {
            var (west, equator, _) = geodetic.ToRadians(new((6 * zone) - 186, 0));
            Assert.That(Registry.FindMember(SrfSetCode.UniversalTransverseMercator, west, equator), Is.EqualTo(zone));
        }
    }

    [Test]
    public void A_frame_describes_itself()
    {
        using var frame = new Frame("UTM:56S");
        var info = frame.Describe();
        Assert.That((info.Member, info.Orm, info.A), Is.EqualTo((116, OrmCode.Wgs1984, 6378137.0)));
        Assert.That((info.Components[1].Name, info.Components[1].Unit), Is.EqualTo(("northing", Unit.Metres)));
        Assert.That(frame.Regions.Valid[0].Lower, Is.EqualTo(150 * Math.PI / 180).Within(1e-15));
    }

    [Test]
    public void Regions_of_ones_own_change_the_verdict()
    {
        using Frame geodetic = new(Zurich.Geodetic), utm = new(Zurich.Zone);
        var regions = utm.Regions;
        regions.Valid = [regions.Valid[0], new() { Lower = 0, Upper = 0.5 }, regions.Valid[2]];
        Expect.Misused(() => regions.Valid = [default], "value");
        using var tropics = utm.WithRegions(regions);
        geodetic.ChangeCoordinate(tropics, Zurich.Radians, out var region);
        Assert.That(region, Is.EqualTo(Region.ExtendedValid));
    }

    [Test]
    public void Records_show_text_flags_and_lists()
    {
        var (system, orm) = (Registry.Describe(CsCode.Geodetic), Registry.Describe(OrmCode.Wgs1984));
        Assert.That(system.Components.Select(component => component.Name), Is.EqualTo(new[] { "longitude", "latitude", "height" }));
        Assert.That((system.IsLinear, system.IsOrthogonal, orm.IsGlobal, orm.Body), Is.EqualTo((false, true, true, "EARTH")).IgnoreCase);
        Assert.That(default(RegistryEntry).Label, Is.Empty);

        // A quarter turn about z, by rows, takes x to y.
        var turn = new Similarity { Stt = SttCode.HomogeneousMatrix4X4, Matrix = [0, -1, 0, 1, 0, 0, 0, 0, 1] };
        using Frame geocentric = new(Zurich.Geocentric), turned = Frame.FromTemplate(
            SrfTemplateCode.Celestiocentric, new() { Orm = OrmCode.Wgs1984, A = 6378137, ToReference = turn });
        Expect.Near(turned.ChangeCoordinate(geocentric, new Coordinate3D(1, 0, 0), out _), (0, 1, 0), 1e-15);
        Assert.That(turn.Matrix, Is.EqualTo(new[] { 0, -1, 0, 1, 0, 0, 0, 0, 1 }));
    }

    [Test]
    public void Bad_text_names_its_cause()
    {
        Assert.That(() => new Frame("GEODETIC_WGS_1948"), Throws.TypeOf<SrmException>().With.Message.Contains(Zurich.Geodetic));
        Assert.That(() => new Frame("Zürich"), Throws.TypeOf<SrmException>());
        Expect.Misused(() => _ = new Frame("UTM:32N\0,orm=WGS_1972"), "text");
        Expect.Misused(() => _ = new Transform(Zurich.Geodetic, null!), "target");
    }

    [Test]
    public void The_registry_lists_finds_and_describes()
    {
        var (longitude, latitude, _) = Zurich.Radians;
        Assert.That(Registry.Entries(RegistryKind.Orm).Select(entry => (OrmCode)entry.Code), Is.EquivalentTo(Enum.GetValues<OrmCode>()));
        Assert.That(Registry.Find(RegistryKind.Orm, "wgs_1984").Code, Is.EqualTo((int)OrmCode.Wgs1984));
        Assert.That(Registry.Find(RegistryKind.Status, 1).Label, Is.EqualTo("SUCCESS"));
        Assert.That(Registry.FindMember(SrfSetCode.UniversalTransverseMercator, longitude, latitude), Is.EqualTo(32));
        Assert.That(Registry.MemberLabel(SrfSetCode.JapanRectangularPlaneCs, 9), Is.EqualTo("ZONE_IX"));
        Assert.That(Registry.FindRts(OrmCode.Europe1950, longitude, latitude).Select(code => Registry.Describe(code).Orm), Is.Not.Empty.And.All.EqualTo(OrmCode.Europe1950));

        // The defining figures of WGS 84 and of UTM.
        Assert.That(Registry.Describe(Registry.Describe(OrmCode.Wgs1984).Rd).InverseFlattening, Is.EqualTo(298.257223563));
        Assert.That(Registry.Describe(SrfSetCode.UniversalTransverseMercator).MemberCount, Is.EqualTo(120));
        Assert.That(Registry.Describe(Registry.Describe(SrfTemplateCode.TransverseMercator).Cs).IsConformal, Is.True);
        Assert.That(Registry.Describe(StandardSrfCode.BritishNationalGridAiry).Epsg, Is.EqualTo(27700));
        Assert.That(Registry.Describe(SttCode.Translate).Parameters, Is.EqualTo("dx dy dz"));
        Expect.Refused(() => Registry.Describe((OrmCode)(-5)), Status.InvalidCode, "-5");
    }
}
