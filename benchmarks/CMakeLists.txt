# One program. Each file here adds its own tables to it.
find_package(PkgConfig REQUIRED)
pkg_check_modules(peers REQUIRED IMPORTED_TARGET proj geographiclib erfa)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(srm-benchmark ${sources})
target_link_libraries(srm-benchmark PRIVATE srm::srm PkgConfig::peers Threads::Threads ${CMAKE_DL_LIBS})
target_compile_definitions(srm-benchmark PRIVATE SRM_LIBRARY="$<TARGET_FILE:srm>" PROJ_LIBRARY="${pkgcfg_lib_peers_proj}")

add_custom_target(benchmark COMMAND srm-benchmark USES_TERMINAL)
