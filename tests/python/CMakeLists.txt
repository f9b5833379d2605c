# The suites that Python runs: its own package, the consumer projects and the examples of the manual.

# A system may have several Pythons. The one with NumPy skips the fewest tests.
function(srm_has_numpy is_valid python)
    execute_process(COMMAND ${python} -c "import numpy" RESULT_VARIABLE failure OUTPUT_QUIET ERROR_QUIET)
    if(failure)
        set(${is_valid} FALSE PARENT_SCOPE)
    endif()
endfunction()
find_program(SRM_PYTHON NAMES python3 python VALIDATOR srm_has_numpy DOC "The Python that runs the tests")
find_program(SRM_PYTHON NAMES python3 python REQUIRED)

# The package as a wheel would install it, for PYTHONPATH.
add_custom_target(srm_python ALL
    COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --config $<CONFIG> --component python --prefix ${PROJECT_BINARY_DIR}/python
    VERBATIM)
add_dependencies(srm_python srm)

set(environment PYTHONPATH=${PROJECT_BINARY_DIR}/python SRM_BUILD=${PROJECT_BINARY_DIR} CC=${CMAKE_C_COMPILER} CXX=${CMAKE_CXX_COMPILER})
file(GLOB suites CONFIGURE_DEPENDS test_*.py)
if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
    # These know only Linux's file formats, paths and compiler flags.
    list(FILTER suites EXCLUDE REGEX "test_(docs|from_git|manual|packages)[.]py$")
endif()
foreach(suite IN LISTS suites)
    cmake_path(GET suite STEM name)
    string(REPLACE "test_" "python." test ${name})
    add_test(NAME ${test} COMMAND ${SRM_PYTHON} -m unittest -v ${name} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(${test} PROPERTIES ENVIRONMENT "${environment}" SKIP_REGULAR_EXPRESSION "\nOK \\(skipped=")
endforeach()
if(TEST python.from_git)
    set_tests_properties(python.from_git PROPERTIES COST 200)
endif()
