/* Listing, finding and describing the registry's entries. The expected values are the standard's. */
#include "harness.h"

#include <string.h>

/* Those of the standard: the library's own have codes above 10000. */
static size_t list(srm_registry_kind kind)
{
    size_t count = 0, standard = 0;
    srm_registry_entry entry, by_code, by_label;
    CHECK_OK(srm_registry_count(kind, &count));
    for (size_t i = 0; i < count; i++) {
        CHECK_OK(srm_registry_entry_by_index(kind, i, &entry));
        CHECK_OK(srm_registry_entry_by_code(kind, entry.code, &by_code));
        CHECK_OK(srm_registry_entry_by_label(kind, entry.label, &by_label));
        CHECK(by_code.label == entry.label && by_label.code == entry.code && entry.name && entry.table);
        standard += entry.code <= 10000;
    }
    CHECK_FAILS(srm_registry_entry_by_index(kind, count, &entry), SRM_STATUS_INVALID_INPUT, "index");
    return standard;
}

static void every_kind_is_listed_and_found(void)
{
    CHECK(list(SRM_REGISTRY_KIND_STATUS) == 18 && list(SRM_REGISTRY_KIND_CS) == 30 && list(SRM_REGISTRY_KIND_CS_TYPE) == 4);
    CHECK(list(SRM_REGISTRY_KIND_RD) == 146 && list(SRM_REGISTRY_KIND_RD_CATEGORY) == 3 && list(SRM_REGISTRY_KIND_RD_SHAPE) == 6);
    CHECK(list(SRM_REGISTRY_KIND_ORM) == 252 && list(SRM_REGISTRY_KIND_ORM_TEMPLATE) == 9 && list(SRM_REGISTRY_KIND_OBRS) == 9);
    CHECK(list(SRM_REGISTRY_KIND_RT) == 343 && list(SRM_REGISTRY_KIND_STT) == 17 && list(SRM_REGISTRY_KIND_SRF_TEMPLATE) == 26);
    CHECK(list(SRM_REGISTRY_KIND_STANDARD_SRF) == 14 && list(SRM_REGISTRY_KIND_SRF_SET) == 7);

    srm_registry_entry entry;
    CHECK_OK(srm_registry_entry_by_label(SRM_REGISTRY_KIND_CS, "transverse_mercator", &entry));
    CHECK(entry.code == 13 && strcmp(entry.table, "5.20") == 0);
    CHECK_FAILS(srm_registry_entry_by_label(SRM_REGISTRY_KIND_ORM, "WGS84", &entry), SRM_STATUS_INVALID_CODE, "the nearest is WGS_1984");
    CHECK_FAILS(srm_registry_entry_by_code(SRM_REGISTRY_KIND_STT, 13, &entry), SRM_STATUS_INVALID_CODE, "13");
}

static void coordinate_systems_answer_for_their_properties(void)
{
    int linear = 0, lococentric = 0, projections = 0, conformal = 0, orthogonal = 0;
    srm_cs_info cs;
    for (srm_cs_code code = 1; code <= 30; code++) {
        CHECK_OK(srm_cs_describe(code, &cs));
        linear += cs.is_linear;
        lococentric += cs.is_lococentric;
        projections += cs.is_map_projection;
        conformal += cs.is_conformal;
        orthogonal += cs.is_orthogonal;
    }
    CHECK(linear == 6 && lococentric == 11 && projections == 6 && conformal == 5 && orthogonal == 29);
    CHECK_OK(srm_cs_describe(SRM_CS_SURFACE_PLANETODETIC, &cs));
    CHECK(cs.type == SRM_CS_TYPE_SURFACE && strcmp(cs.components[0].name, "latitude") == 0);
    CHECK(cs.components[1].unit == SRM_UNIT_RADIANS && cs.components[2].unit == SRM_UNIT_NONE && cs.components[2].name[0] == '\0');
}

static void entries_describe_themselves(void)
{
    srm_rd_info rd;
    CHECK_OK(srm_rd_describe(SRM_RD_WGS_1984, &rd));
    CHECK(rd.category == SRM_RD_CATEGORY_ORIENTED_SURFACE && rd.a == 6378137 && rd.b == rd.a && rd.inverse_flattening == 298.257223563);
    CHECK_NEAR(rd.c, 6356752.314245179, 1e-9);
    CHECK_OK(srm_rd_describe(SRM_RD_IO_2000, &rd));
    CHECK(rd.shape == SRM_RD_SHAPE_TRI_AXIAL_ELLIPSOID && rd.b == 1819300 && strcmp(rd.body, "Io") == 0);

    srm_orm_info orm;
    srm_rt_info rt;
    CHECK_OK(srm_orm_describe(SRM_ORM_NTF_1896_PM_PARIS, &orm));
    CHECK(orm.reference_orm == SRM_ORM_WGS_1984 && orm.orm_template == SRM_ORM_TEMPLATE_OBLATE_ELLIPSOID && !orm.is_global);
    CHECK_OK(srm_rt_describe(orm.default_rt, &rt));
    CHECK(rt.to_reference.stt == SRM_STT_PV_Z_ROTATE_TRANSLATE && rt.to_reference.dz == 320 && rt.north == 52 * DEGREE);
    CHECK_NEAR(rt.to_reference.rz, 2.33722917 * DEGREE, 1e-10);

    srm_stt_info stt;
    srm_srf_template_info srf_template;
    srm_standard_srf_info standard;
    srm_srf_set_info set;
    char label[40];
    CHECK_OK(srm_stt_describe(SRM_STT_PV_YZ_ROTATE, &stt));
    CHECK(stt.dimension == 3 && strcmp(stt.parameters, "ry rz") == 0);
    CHECK_OK(srm_srf_template_describe(SRM_SRF_TEMPLATE_LOCAL_TANGENT_SPACE_CYLINDRICAL, &srf_template));
    CHECK(srf_template.cs == SRM_CS_LOCOCENTRIC_CYLINDRICAL && srf_template.needs_ellipsoid);
    CHECK_OK(srm_standard_srf_describe(SRM_STANDARD_SRF_IRISH_GRID_1965, &standard));
    CHECK(standard.orm == SRM_ORM_IRELAND_1965 && strcmp(standard.region, "Ireland") == 0);
    CHECK_OK(srm_srf_set_describe(SRM_SRF_SET_GTRS_GLOBAL_COORDINATE_SYSTEM, &set));
    CHECK(set.member_count == 49896 && set.orm == 0);
    CHECK_OK(srm_srf_set_member_label(SRM_SRF_SET_UNIVERSAL_TRANSVERSE_MERCATOR, 61, label, sizeof label, NULL));
    CHECK(strcmp(label, "ZONE_1_SOUTHERN_HEMISPHERE") == 0);
}

static void every_rt_describes_a_similarity_that_does_the_same(void)
{
    size_t count = 0;
    CHECK_OK(srm_registry_count(SRM_REGISTRY_KIND_RT, &count));
    for (size_t i = 0; i < count; i++) {
        srm_registry_entry entry;
        srm_rt_info rt;
        srm_orm_info orm;
        srm_srf named, described, reference;
        CHECK_OK(srm_registry_entry_by_index(SRM_REGISTRY_KIND_RT, i, &entry));
        CHECK_OK(srm_rt_describe(entry.code, &rt));
        CHECK_OK(srm_orm_describe(rt.orm, &orm));
        if (orm.dimension == 3) {
            CHECK_OK(srm_srf_create_from_cs(SRM_CS_EUCLIDEAN_3D, &(srm_orm_definition){.orm = rt.orm, .rt = entry.code}, NULL, &named));
            CHECK_OK(srm_srf_create_from_cs(SRM_CS_EUCLIDEAN_3D, &(srm_orm_definition){.orm = rt.orm, .to_reference = rt.to_reference}, NULL, &described));
            CHECK_OK(srm_srf_create_from_cs(SRM_CS_EUCLIDEAN_3D, &(srm_orm_definition){.orm = orm.reference_orm}, NULL, &reference));
            const srm_coordinate_3d point = {{4e6, 3e6, 4e6}}, a = changed(named, reference, point), b = changed(described, reference, point);
            CHECK_NEAR(hypot(hypot(a.euclidean.x - b.euclidean.x, a.euclidean.y - b.euclidean.y), a.euclidean.z - b.euclidean.z), 0, 1e-8);
        }
    }
}

static void the_rts_at_a_point_are_listed(void)
{
    srm_rt_code rts[3];
    size_t count = 0;
    CHECK_OK(srm_orm_find_rts(SRM_ORM_ADINDAN_1991, 38.7 * DEGREE, 9 * DEGREE, NULL, 0, &count));
    CHECK(count == 3);
    CHECK_FAILS(srm_orm_find_rts(SRM_ORM_ADINDAN_1991, 38.7 * DEGREE, 9 * DEGREE, rts, 2, &count), SRM_STATUS_INVALID_INPUT, "capacity");
    CHECK_OK(srm_orm_find_rts(SRM_ORM_ADINDAN_1991, 38.7 * DEGREE, 9 * DEGREE, rts, 3, &count));
    CHECK(rts[0] == SRM_RT_ADINDAN_1991_ETHIOPIA);
    CHECK_FAILS(srm_orm_find_rts(SRM_ORM_ADINDAN_1991, 38.7, 9, rts, 3, &count), SRM_STATUS_INVALID_SOURCE_COORDINATE, "degrees");
}

const test_case cases[] = {
    CASE(every_kind_is_listed_and_found),
    CASE(coordinate_systems_answer_for_their_properties),
    CASE(entries_describe_themselves),
    CASE(every_rt_describes_a_similarity_that_does_the_same),
    CASE(the_rts_at_a_point_are_listed),
    {0},
};
