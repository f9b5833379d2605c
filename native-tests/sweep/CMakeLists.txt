# Calls every export with bad arguments. The list of exports and records is generated, so none can be missed.
add_custom_command(OUTPUT ${srm_generated}/sweep.stamp BYPRODUCTS ${srm_generated}/sweep.inc
    COMMAND ${srm_generator} sweep ${PROJECT_SOURCE_DIR} ${srm_generated}/sweep.inc
    COMMAND ${CMAKE_COMMAND} -E touch ${srm_generated}/sweep.stamp
    DEPENDS ${managed} COMMENT "Describing the exports for the sweep" VERBATIM)
add_custom_target(srm_sweep_list DEPENDS ${srm_generated}/sweep.stamp)
add_dependencies(srm_sweep_list srm_managed)

add_executable(sweep_exports sweep.c arrays.c call.c good_values.c surface.c)
add_dependencies(sweep_exports srm_sweep_list)
target_link_libraries(sweep_exports PRIVATE harness)
srm_test_each_level(native.sweep sweep_exports)
