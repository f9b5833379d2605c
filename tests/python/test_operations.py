"""Geodesics, grid references, geoids, geometry, orientations and entities. Places are from GeographicLib 2.1.2."""
import math
import os
import pickle

import srm
from support import GENEVA, GENEVA_UTM, GRID, ZURICH, ZURICH_GEOCENTRIC, ZURICH_UTM, Case, need, need_module

LINE = (224763.728886935, 360 - 124.56256811816793, 360 - 126.31094316434132)
GENEVA_FROM_ZURICH = (-185067.19225685, -127490.88066341, -3990.14494180)
BAD = (8.5, 140, 0)
HALF = math.sqrt(0.5)
EGM96 = "/usr/share/proj/egm96_15.gtx"


def in_radians(point):
    return math.radians(point[0]), math.radians(point[1]), point[2]


class Geodesics(Case):
    def test_inverse(self):
        self.assert_near(srm.geodesic.inverse(ZURICH, GENEVA), LINE, 2e-8)
        self.assert_near(srm.geodesic.inverse(ZURICH_UTM, GENEVA_UTM, frame="UTM:32N"), LINE, 1e-7)
        line = srm.geodesic.inverse(in_radians(ZURICH), [in_radians(GENEVA)], radians=True)
        self.assert_near(line.end_azimuth, [math.radians(LINE[2])], 1e-12)

    def test_direct_and_points(self):
        self.assert_near(srm.geodesic.direct(ZURICH, 60, 100000),
                         [(9.69822972422116, 47.82081247152078, 408), 60.85404963039991], 1e-12)
        self.assert_near(srm.geodesic.points(ZURICH, GENEVA, 3),
                         [ZURICH, (7.32942605461118, 46.79696270228505, 391.5), GENEVA], 1e-12)
        with self.assertRaisesRegex(ValueError, "not a batch"):
            srm.geodesic.points([ZURICH], GENEVA, 3)
        with self.assertRaisesRegex(srm.Error, "at least its two ends"):
            srm.geodesic.points(ZURICH, GENEVA, -5)

    def test_degrees_come_back_from_radians_as_they_went(self):
        starts = [(tenths / 5, tenths / 10, 0) for tenths in range(-899, 900, 7)]
        self.assertEqual([srm.geodesic.points(start, ZURICH, 2)[0] for start in starts], starts)
        numpy = need_module("numpy")
        self.assertEqual([tuple(srm.geodesic.points(start, ZURICH, 2)[0]) for start in numpy.array(starts)], starts)

    def test_a_message_that_speaks_of_radians_says_why(self):
        for call in lambda: srm.geodesic.inverse(ZURICH, BAD), lambda: srm.geodesic.points(ZURICH, BAD, 3):
            with self.assertRaisesRegex(srm.Error, "Your degrees were turned into radians"):
                call()

    def test_a_bad_point(self):
        with self.assertRaises(srm.Error) as caught:
            srm.geodesic.inverse(ZURICH, [GENEVA, BAD])
        self.assertEqual((caught.exception.index, caught.exception.status), (1, "INVALID_POINT2_COORDINATE"))
        self.assertTrue(math.isnan(srm.geodesic.inverse(BAD, GENEVA, errors="nan").distance))

    def test_arrays_broadcast_to_a_table_of_distances(self):
        places = need_module("numpy").array([ZURICH, GENEVA])
        distances = srm.geodesic.inverse(places[:, None], places[:, :2]).distance
        self.assertEqual(distances.shape, (2, 2))
        self.assert_near(distances, [[0, LINE[0]], [LINE[0], 0]], 2e-8)

    def test_from_a_row_of_a_table_to_every_row(self):
        table = need_module("pandas").DataFrame([ZURICH, GENEVA], ["Zurich", "Geneva"])
        self.assert_near(srm.geodesic.inverse(table.loc["Zurich"], table).distance["Geneva"], LINE[0], 2e-8)


class GridReferences(Case):
    def test_format_and_parse(self):
        self.assertEqual(srm.mgrs.format(ZURICH), "32TMT6540347150")
        self.assertEqual(srm.mgrs.format([GENEVA, BAD], 2, errors="nan"), ["32TKS7920", ""])
        self.assert_near(srm.mgrs.parse(" 32t  mt 65403 47150"), [(8.54170288153227, 47.37689695731339, 0), 5], 1e-12)
        self.assert_near(srm.mgrs.parse(["32TMT6547"], frame="UTM:32N"), [(465500, 5247500, 0), 2])

    def test_whole_degrees_on_a_boundary_go_north_and_east(self):
        corners = [(longitude, latitude) for longitude in range(-180, 180, 6) for latitude in range(-80, 56, 8)]
        self.assertEqual(srm.mgrs.format(corners, -1), srm.mgrs.format([(x + 1, y + 1) for x, y in corners], -1))

    def test_bad_text(self):
        for bad in "32TMT1", "32TMT" + "1" * 60, None, "32TMTé":
            with self.subTest(bad), self.assertRaises(srm.Error) as caught:
                srm.mgrs.parse(["32TMT", bad])
            self.assertEqual(caught.exception.index, 1)

    def test_pandas_and_numpy(self):
        table = need_module("pandas").DataFrame([ZURICH, GENEVA], ["Zurich", "Geneva"])
        references = srm.mgrs.format(table, 2)
        self.assertEqual(references.to_dict(), {"Zurich": "32TMT6547", "Geneva": "32TKS7920"})
        self.assert_near(srm.mgrs.parse(references, frame="UTM:32N").centre.easting["Geneva"], 279500)
        self.assertEqual(srm.mgrs.parse(srm.mgrs.format(table.to_numpy()[None], 3)).precision.tolist(), [[3, 3]])


class Geoids(Case):
    def test_separation_and_heights(self):
        geoid = srm.Geoid(GRID)
        self.assert_near(geoid.separation([(5, 45), ZURICH[:2]]), [50, 55.9186])
        self.assert_near(geoid.separation(ZURICH_UTM, frame="UTM:32N"), 55.9186)
        transform = srm.Transform("GEODETIC_WGS_1984", "UTM:32N", target_geoid=geoid)
        self.assert_near(transform(ZURICH)[2], 408 - 55.9186)
        self.assert_near(transform.inverse()(ZURICH_UTM)[2], 408 + 55.9186)
        with self.assertRaises(srm.Error) as caught:
            geoid.separation([ZURICH, (100, 0, 0)])
        self.assertEqual(caught.exception.index, 1)

    def test_a_pickle_holds_the_path_and_notices_another_grid(self):
        path = self.scratch() / "grid.gtx"
        path.write_bytes(GRID)
        stored = pickle.dumps(srm.Transform("EPSG:4326", "EPSG:4326", source_geoid=path))
        self.assert_near(pickle.loads(stored)(5, 45), (5, 45, 50))
        path.write_bytes(GRID[:-1] + b"\1")
        with self.assertRaisesRegex(srm.Error, "not the one that was pickled"):
            pickle.loads(stored)
        with self.assertRaisesRegex(srm.Error, "absent.gtx"):
            srm.Geoid(path.with_name("absent.gtx"))

    def test_egm96(self):
        need(os.path.exists(EGM96), "EGM96, from the package proj-data")
        # From vgridshift of PROJ 9.1.1.
        self.assert_near(srm.Geoid(EGM96).separation(ZURICH), 47.339642, 1e-3)


class Geometry(Case):
    def test_straight_lines(self):
        distance = srm.geometry.euclidean_distance(ZURICH, GENEVA_UTM, end_frame="UTM:32N")
        self.assert_near(distance, math.hypot(*GENEVA_FROM_ZURICH))
        east, north = ZURICH_UTM[0] - GENEVA_UTM[0], ZURICH_UTM[1] - GENEVA_UTM[1]
        azimuth = srm.geometry.map_azimuth(GENEVA_UTM, ZURICH_UTM, frame="UTM:32N")
        self.assert_near(azimuth, math.degrees(math.atan2(east, north)))

    def test_map_factors(self):
        factors = (0.999614709228980, 0.999614709228980, -0.3372315277054)
        self.assert_near(srm.geometry.map_factors("UTM:32N", ZURICH_UTM, frame="UTM:32N"), factors, 1e-12)
        self.assert_near(srm.geometry.map_factors("UTM:32N", ZURICH), factors, 1e-12)
        with self.assertRaisesRegex(srm.Error, "longitude"):
            srm.geometry.map_factors("UTM:32N", ZURICH_UTM)

    def test_ninety_degrees_is_the_pole(self):
        with self.assertRaisesRegex(srm.Error, "lies on a pole"):
            srm.geometry.tangent_frame((0, -90))

    def test_tangent_and_object_frames(self):
        self.assert_near(srm.geometry.tangent_frame((90, 0)), [(0, 6378137, 0), (-1, 0, 0), (0, 0, 1), (0, 1, 0)])
        geodetic = srm.Frame("GEODETIC_WGS_1984")
        self.assert_near(srm.Transform(geodetic, geodetic.create_tangent(ZURICH))(GENEVA), GENEVA_FROM_ZURICH)
        with self.assertRaisesRegex(ValueError, "not a batch"):
            geodetic.create_tangent([ZURICH])
        east, north, up = GENEVA_FROM_ZURICH
        body = geodetic.create_object(ZURICH, (0, 0, HALF, HALF))
        self.assert_near(srm.Transform(geodetic, body)(GENEVA), (north, -east, up))


class Orientations(Case):
    def test_every_form_of_a_quarter_turn_about_z(self):
        quaternion, matrix = (0, 0, HALF, HALF), ((0, -1, 0), (1, 0, 0), (0, 0, 1))
        self.assert_near(srm.quaternion.from_matrix([matrix]), quaternion, 1e-15)
        self.assert_near(srm.quaternion.from_axis_angle((0, 0, 2), math.pi / 2, radians=True), quaternion, 1e-15)
        self.assert_near(srm.quaternion.from_euler_angles((90, 0, 0), "intrinsic_zyx"), quaternion, 1e-15)
        self.assert_near(srm.quaternion.to_matrix(quaternion)[1], matrix[1], 1e-15)
        self.assert_near(srm.quaternion.to_axis_angle(quaternion), [(0, 0, 1), 90], 1e-12)
        self.assert_near(srm.quaternion.to_euler_angles(quaternion, "INTRINSIC_XYZ"), (0, 0, 90), 1e-12)
        with self.assertRaises(srm.Error) as caught:
            srm.quaternion.to_matrix([quaternion, (0, 0, 0, 0)])
        self.assertEqual(caught.exception.index, 1)

    def test_arrays_of_matrices(self):
        numpy = need_module("numpy")
        matrices = srm.quaternion.to_matrix(srm.quaternion.from_axis_angle((1, 0, 0), numpy.array([0, 180])))
        self.assertEqual(matrices.shape, (2, 3, 3))
        self.assert_near(matrices, [numpy.eye(3), numpy.diag([1, -1, -1])], 1e-15)


class Entities(Case):
    def test_vectors_and_orientations(self):
        transform = srm.Transform("GEODETIC_WGS_1984", "GEOCENTRIC_WGS_1984")
        self.assert_near(transform.convert_vector([(0, 0), (90, 0)], (1, 2, 3)), [(3, 1, 2), (-1, 3, 2)], 1e-15)
        self.assert_near(transform.convert_orientation((0, 0), (0, 0, 0, 1)), (0.5, 0.5, 0.5, 0.5), 1e-15)

    def test_dis_attitude_agrees_with_open_dis(self):
        transform = srm.Transform("GEODETIC_WGS_1984", "GEOCENTRIC_WGS_1984")
        flown = srm.entity.GeodeticState((138.5, -34.9, 0), (1, 2, 3), heading=135, pitch=20, roll=30)
        dis = transform.convert_entity(flown, srm.entity.DisState)
        self.assert_near(list(map(math.degrees, dis[3:])), (-122.96992071, 47.78647478, -29.67016715), 1e-8)
        self.assert_near(transform.inverse().convert_entity(dis, srm.entity.GeodeticState), flown)
        with self.assertRaisesRegex(TypeError, "GeodeticState to DisState"):
            transform.convert_entity(flown, srm.entity.EntityState)

    def test_an_engines_world(self):
        world = srm.Frame("LOCAL_TANGENT_SPACE_EUCLIDEAN", longitude=ZURICH[0], latitude=ZURICH[1], height_offset=408)
        east, north, up = GENEVA_FROM_ZURICH
        to_unity = srm.Transform("GEODETIC_WGS_1984", world, target_axes="unity")
        self.assert_near(to_unity(GENEVA), (east, up, north))
        self.assert_near(to_unity.inverse()(east, up, north), GENEVA)
        states = to_unity.convert_entity(srm.entity.EntityState([ZURICH, GENEVA], (1, 2, 3)), srm.entity.EntityState)
        self.assert_near([states.position[1], states.velocity[0]], [(east, up, north), (1, 3, 2)])

        outward = srm.Transform(world, "GEOCENTRIC_WGS_1984", source_axes="UNITY")
        self.assert_near([row[3] for row in outward.to_matrix()], (*ZURICH_GEOCENTRIC, 1))
        dis = outward.convert_entity(states, srm.entity.DisState)
        self.assert_near(dis.position[0], ZURICH_GEOCENTRIC)
        self.assert_near(outward.inverse().convert_entity(dis, srm.entity.EntityState), states)
