#include "cases.hpp"

#include <GeographicLib/Geocentric.hpp>
#include <GeographicLib/LambertConformalConic.hpp>
#include <GeographicLib/LocalCartesian.hpp>
#include <GeographicLib/PolarStereographic.hpp>
#include <GeographicLib/TransverseMercator.hpp>
#include <erfa.h>
#include <proj.h>

#include <cstdlib>

namespace bench {

namespace {

namespace geo = GeographicLib;
using Point = srm_coordinate_3d;

constexpr double a = 6378137, f = 1 / 298.257223563;

// A peer in both directions.
struct Pair {
    Peer forward, inverse;
};

// A peer without batches. The loop is compiled with its call inside, so no indirect call is counted against it.
template <typename Function>
Peer pointwise(const char *name, bool takes_degrees, Function function)
{
    Converter loop = [function](const Points &in, Points &out) {
        for (size_t i = 0; i < in.size(); i++) {
            function(in[i].components, out[i].components);
        }
    };
    return {name, takes_degrees, loop, loop};
}

// A bare pipeline in radians is PROJ's quickest form: no choice of operation, no units, no swap of axes.
Peer proj_peer(PJ *pj, PJ_DIRECTION direction)
{
    Converter many = [=](const Points &in, Points &out) {
        out = in;
        double *first = out[0].components;
        size_t stride = sizeof(Point), count = out.size();
        proj_trans_generic(pj, direction, first, stride, count, first + 1, stride, count, first + 2, stride, count, nullptr, 0, 0);
    };
    Peer peer = pointwise("PROJ", false, [=](const double *in, double *out) {
        PJ_COORD result = proj_trans(pj, direction, PJ_COORD{{in[0], in[1], in[2], 0}});
        std::copy_n(result.v, 3, out);
    });
    return {peer.name, false, many, peer.one};
}

Pair proj(const std::string &definition)
{
    PJ *pj = proj_create(nullptr, definition.c_str());
    if (!pj) {
        std::exit(EXIT_FAILURE);
    }
    return {proj_peer(pj, PJ_FWD), proj_peer(pj, PJ_INV)};
}

template <typename Forward, typename Inverse>
Pair geographiclib(Forward forward, Inverse inverse)
{
    return {pointwise("GeographicLib", true, forward), pointwise("GeographicLib", true, inverse)};
}

template <typename System>
Pair cartesian(System system)
{
    return geographiclib([=](const double *in, double *out) { system.Forward(in[1], in[0], in[2], out[0], out[1], out[2]); },
            [=](const double *in, double *out) { system.Reverse(in[0], in[1], in[2], out[1], out[0], out[2]); });
}

// The first argument of GeographicLib's projections is the central meridian, or the choice of pole.
template <typename Projection, typename First>
Pair map(Projection projection, First first, double easting = 0, double northing = 0)
{
    return geographiclib(
            [=](const double *in, double *out) {
                projection.Forward(first, in[1], in[0], out[0], out[1]);
                out[0] += easting;
                out[1] += northing;
                out[2] = in[2];
            },
            [=](const double *in, double *out) {
                projection.Reverse(first, in[0] - easting, in[1] - northing, out[1], out[0]);
                out[2] = in[2];
            });
}

void erfa_to_cartesian(double radius, double flattening, const double *in, double *out)
{
    eraGd2gce(radius, flattening, in[0], in[1], in[2], out);
}

void erfa_to_geodetic(double radius, double flattening, const double *in, double *out)
{
    double xyz[3] = {in[0], in[1], in[2]};
    eraGc2gde(radius, flattening, xyz, out, out + 1, out + 2);
}

Pair erfa_geocentric()
{
    return {pointwise("ERFA", false, [](const double *in, double *out) { erfa_to_cartesian(a, f, in, out); }),
            pointwise("ERFA", false, [](const double *in, double *out) { erfa_to_geodetic(a, f, in, out); })};
}

// ERFA and GeographicLib have no datum shifts, but three subtractions between two of their calls make one.
std::vector<Pair> european_1950()
{
    constexpr double a50 = 6378388, f50 = 1 / 297.0;
    auto shift = [](double *p, double sign) {
        p[0] += sign * 87;
        p[1] += sign * 98;
        p[2] += sign * 121;
    };
    auto erfa = [=](double a1, double f1, double a2, double f2, double sign) {
        return pointwise("ERFA", false, [=](const double *in, double *out) {
            erfa_to_cartesian(a1, f1, in, out);
            shift(out, sign);
            erfa_to_geodetic(a2, f2, out, out);
        });
    };
    auto between = [=](geo::Geocentric from, geo::Geocentric to, double sign) {
        return [=](const double *in, double *out) {
            from.Forward(in[1], in[0], in[2], out[0], out[1], out[2]);
            shift(out, sign);
            to.Reverse(out[0], out[1], out[2], out[1], out[0], out[2]);
        };
    };
    return {
        proj("+proj=pipeline +step +proj=cart +ellps=WGS84 +step +proj=helmert +x=87 +y=98 +z=121 +step +inv +proj=cart +ellps=intl"),
        {erfa(a, f, a50, f50, 1), erfa(a50, f50, a, f, -1)},
        geographiclib(between({a, f}, {a50, f50}, 1), between({a50, f50}, {a, f}, -1)),
    };
}

void add_both_ways(std::vector<Case> &all, const std::string &name, const std::string &source, const std::string &target, Area area,
        bool is_headline, const std::vector<Pair> &peers)
{
    auto is_geodetic = [](const std::string &text) { return text == wgs84 || text.rfind("CELESTIODETIC", 0) == 0; };
    Points input = convert(wgs84, source, points_in(area));
    size_t arrow = name.find(" to ");
    std::string back = arrow == std::string::npos ? "from " + name : name.substr(arrow + 4) + " to " + name.substr(0, arrow);
    Case forward{arrow == std::string::npos ? "to " + name : name, source, target, input, is_geodetic(source), is_geodetic(target), is_headline, {}};
    Case inverse{back, target, source, convert(source, target, input), is_geodetic(target), is_geodetic(source), is_headline, {}};
    for (const auto &peer : peers) {
        forward.peers.push_back(peer.forward);
        inverse.peers.push_back(peer.inverse);
    }
    all.push_back(forward);
    all.push_back(inverse);
}

std::vector<Case> make_cases()
{
    const Area world{-180, 180, -90, 90}, zone{6, 12, 0, 84}, wide{-180, 180, -80, 80};
    const std::string ellipsoid = " +ellps=WGS84", sphere = "a=6371000,inverse_flattening=0", utm = "+proj=utm +zone=32" + ellipsoid;
    std::vector<Case> all;
    add_both_ways(all, "geocentric", wgs84, "GEOCENTRIC_WGS_1984", world, true,
            {proj("+proj=cart" + ellipsoid), cartesian(geo::Geocentric(a, f)), erfa_geocentric()});
    add_both_ways(all, "UTM", wgs84, "UTM:32N", zone, true, {proj(utm), map(geo::TransverseMercator(a, f, 0.9996), 9.0, 5e5)});
    add_both_ways(all, "local tangent", wgs84, "LOCAL_TANGENT_SPACE_EUCLIDEAN:longitude=8.5,latitude=47.5", {6, 11, 45, 50}, true,
            {proj("+proj=pipeline +ellps=WGS84 +step +proj=cart +step +proj=topocentric +lon_0=8.5 +lat_0=47.5"),
                    cartesian(geo::LocalCartesian(47.5, 8.5, 0))});
    geo::LambertConformalConic cone(a, f, 44, 49, 1);
    double x0 = 0, y0 = 0;
    cone.Forward(3, 46.5, 3, x0, y0);
    add_both_ways(all, "Lambert conformal conic", wgs84, "LAMBERT_CONFORMAL_CONIC:origin_longitude=3,origin_latitude=46.5,latitude1=44,latitude2=49",
            {-5, 10, 41, 51}, true, {proj("+proj=lcc +lon_0=3 +lat_0=46.5 +lat_1=44 +lat_2=49" + ellipsoid), map(cone, 3.0, 0, -y0)});
    add_both_ways(all, "polar stereographic", wgs84, "UPS:N", {-180, 180, 84, 90}, true,
            {proj("+proj=ups" + ellipsoid), map(geo::PolarStereographic(a, f, 0.994), true, 2e6, 2e6)});
    add_both_ways(all, "Mercator", wgs84, "MERCATOR", wide, true,
            {proj("+proj=merc" + ellipsoid), map(geo::LambertConformalConic::Mercator(), 0.0)});
    add_both_ways(all, "European 1950", wgs84, "CELESTIODETIC:orm=EUROPE_1950", {-10, 30, 35, 70}, true, european_1950());

    // PROJ has the equidistant cylindrical projection on a sphere only; libsrm runs the same code on any ellipsoid.
    const std::string on_sphere = "CELESTIODETIC:" + sphere + ",stt=IDENTITY";
    add_both_ways(all, "equidistant cylindrical", on_sphere, "EQUIDISTANT_CYLINDRICAL:" + sphere + ",stt=IDENTITY", wide, false,
            {proj("+proj=eqc +R=6371000")});
    add_both_ways(all, "oblique Mercator", on_sphere, "OBLIQUE_MERCATOR_SPHERICAL:" + sphere + ",stt=IDENTITY,origin_longitude=0,equator_angle=40",
            {-30, 30, -30, 30}, false, {proj("+proj=ob_tran +o_proj=merc +o_lat_p=50 +o_lon_p=90 +lon_0=90 +R=6371000")});
    add_both_ways(all, "geocentric to UTM", "GEOCENTRIC_WGS_1984", "UTM:32N", zone, false,
            {proj("+proj=pipeline +step +inv +proj=cart" + ellipsoid + " +step " + utm)});
    add_both_ways(all, "zone 32 to zone 33", "UTM:32N", "UTM:33N", {11, 13, 0, 84}, false,
            {proj("+proj=pipeline +step +inv " + utm + " +step +proj=utm +zone=33" + ellipsoid)});
    return all;
}

}  // namespace

Points scaled(Points points, bool is_geodetic, double factor)
{
    for (auto &point : points) {
        point.components[0] *= is_geodetic ? factor : 1;
        point.components[1] *= is_geodetic ? factor : 1;
    }
    return points;
}

const std::vector<Case> &cases()
{
    static const std::vector<Case> all = make_cases();
    return all;
}

}  // namespace bench
