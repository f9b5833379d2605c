# Generates the low-level declarations for .NET and Python from srm.h. The results are committed, so only the tests and
# the generate target need this, and with it libclang.
#
# It stays out of the chain of .NET builds: it shares no output with them, and must build while the command cannot.
get_property(chain GLOBAL PROPERTY srm_last_dotnet_build)
set_property(GLOBAL PROPERTY srm_last_dotnet_build "")
srm_dotnet_build(srm_bindings_generator src/Srm.Generator.Bindings/Srm.Generator.Bindings.csproj
    src/Srm.Generator.Bindings/* src/Srm.Generator/Names.cs src/Srm.Generator/Output.cs)
set_property(GLOBAL PROPERTY srm_last_dotnet_build ${chain})

set(header ${PROJECT_SOURCE_DIR}/include/srm/srm.h)
set(parse ${SRM_DOTNET} ${srm_artifacts}/bin/Srm.Generator.Bindings/release/Srm.Generator.Bindings.dll ${header})
set(committed ${PROJECT_SOURCE_DIR}/bindings/dotnet/NativeMethods.g.cs ${PROJECT_SOURCE_DIR}/bindings/python/srm/_native.py)
set(current ${srm_generated}/NativeMethods.g.cs ${srm_generated}/_native.py)
set(layout ${srm_generated}/layout.c)

# A layout program that is left would make the build's own copies of the declarations look current.
add_custom_command(TARGET generate POST_BUILD COMMAND ${parse} ${committed} ${srm_generated} ${CMAKE_C_IMPLICIT_INCLUDE_DIRECTORIES}
    COMMAND ${CMAKE_COMMAND} -E rm -f ${layout} VERBATIM)
add_dependencies(generate srm_bindings_generator)

add_custom_command(OUTPUT ${layout} BYPRODUCTS ${current} ${srm_generated}/surface.txt
    COMMAND ${parse} ${current} ${srm_generated} ${CMAKE_C_IMPLICIT_INCLUDE_DIRECTORIES}
    COMMAND ${CMAKE_COMMAND} -E touch ${layout}
    DEPENDS ${header} ${srm_artifacts}/srm_bindings_generator.stamp COMMENT "Parsing srm.h" VERBATIM)

# Prints the size and the offsets that the C compiler gives each record.
add_executable(srm_layout ${layout})
target_include_directories(srm_layout PRIVATE ${PROJECT_SOURCE_DIR}/include)
set_target_properties(srm_layout PROPERTIES RUNTIME_OUTPUT_DIRECTORY $<1:${srm_generated}>)
add_dependencies(srm_layout srm_bindings_generator)

foreach(old new IN ZIP_LISTS committed current)
    cmake_path(GET old FILENAME name)
    add_test(NAME bindings.is_current.${name} COMMAND ${CMAKE_COMMAND} -E compare_files ${old} ${new})
endforeach()

add_test(NAME frozen.c COMMAND ${CMAKE_COMMAND} -DCURRENT=${srm_generated}/surface.txt -DFROZEN=${PROJECT_SOURCE_DIR}/tests/frozen/c.txt
    -P ${PROJECT_SOURCE_DIR}/tests/frozen/Holds.cmake)

# The same checks for .NET are in Srm.Native.Tests.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
add_test(NAME bindings.ctypes COMMAND ${Python3_EXECUTABLE} -B ${PROJECT_SOURCE_DIR}/tests/check_ctypes.py
    ${PROJECT_SOURCE_DIR}/bindings/python/srm/_native.py $<TARGET_FILE:srm> $<TARGET_FILE:srm_layout> ${srm_generated}/exports.inc)
