# libsrm in someone else's process: what docs/hosting.md promises.
set(programs modes)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    list(APPEND programs loading belongings signals forks threads memory)
endif()
foreach(name IN LISTS programs)
    add_executable(host_${name} ${name}.c)
    target_link_libraries(host_${name} PRIVATE harness)
    if(name MATCHES "modes|loading")
        srm_test_each_level(hosts.${name} host_${name})
    else()
        # These try the runtime, which is the same in every engine.
        add_test(NAME hosts.${name} COMMAND host_${name})
        set_tests_properties(hosts.${name} PROPERTIES SKIP_RETURN_CODE 77)
    endif()
endforeach()

if(TARGET host_belongings)
    set_target_properties(host_belongings PROPERTIES ENABLE_EXPORTS ON)
endif()

# A locale with a decimal comma, compiled here since few machines have one installed.
find_program(SRM_LOCALEDEF localedef)
set(locales ${CMAKE_CURRENT_BINARY_DIR}/locales)
if(SRM_LOCALEDEF AND EXISTS /usr/share/i18n/locales/de_DE AND NOT EXISTS ${locales})
    file(MAKE_DIRECTORY ${locales})
    execute_process(COMMAND ${SRM_LOCALEDEF} -i de_DE -f ISO-8859-1 ${locales}/de_DE)
endif()
target_compile_definitions(host_modes PRIVATE LOCALE_FOLDER="${locales}")
target_include_directories(host_modes PRIVATE ${PROJECT_SOURCE_DIR}/src/loader)

add_executable(digest digest.c)
target_link_libraries(digest PRIVATE harness)
if(v3 IN_LIST levels AND v4 IN_LIST levels)
    add_test(NAME hosts.same_bits COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:digest> -P ${CMAKE_CURRENT_SOURCE_DIR}/SameBits.cmake)
endif()

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    add_test(NAME hosts.symbols COMMAND ${CMAKE_COMMAND} -DLIBRARY=$<TARGET_FILE:srm> "-DENGINES=${srm_engines}" -DREADELF=${CMAKE_READELF}
        -DHEADER=${PROJECT_SOURCE_DIR}/include/srm/srm.h -P ${CMAKE_CURRENT_SOURCE_DIR}/Symbols.cmake)
endif()
