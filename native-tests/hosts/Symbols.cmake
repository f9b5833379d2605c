# LIBRARY must export just what HEADER declares. It and the ENGINES must stay loaded, and need only the C runtime.
cmake_minimum_required(VERSION 3.25)
file(STRINGS ${HEADER} declared REGEX "^SRM_API ")
list(TRANSFORM declared REPLACE "^[^(]*[ *](srm_[a-z0-9_]+)\\(.*" "\\1")
list(FILTER declared INCLUDE REGEX "^srm_")

execute_process(COMMAND ${READELF} --dyn-syms --wide ${LIBRARY} OUTPUT_VARIABLE table COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "(GLOBAL|WEAK|UNIQUE) +[A-Z]+ +([0-9]+|ABS) [^\n]+" exported "${table}")
list(TRANSFORM exported REPLACE ".* " "")
list(SORT declared)
list(SORT exported)
if(NOT declared OR NOT declared STREQUAL exported)
    message(FATAL_ERROR "srm.h declares\n${declared}\nbut the library exports\n${exported}")
endif()

# Programs that were linked to version 1.0 ask for this name.
execute_process(COMMAND ${READELF} --dynamic ${LIBRARY} OUTPUT_VARIABLE dynamic COMMAND_ERROR_IS_FATAL ANY)
if(NOT dynamic MATCHES "soname: .libsrm[.]so[.]1[^.0-9]")
    message(FATAL_ERROR "The soname must stay libsrm.so.1:\n${dynamic}")
endif()

foreach(file IN LISTS LIBRARY ENGINES)
    execute_process(COMMAND ${READELF} --dynamic ${file} OUTPUT_VARIABLE dynamic COMMAND_ERROR_IS_FATAL ANY)
    string(REGEX MATCHALL "Shared library: .[^.]+" needed "${dynamic}")
    list(FILTER needed EXCLUDE REGEX ": .(libc|libm|libdl|librt|libpthread|ld-linux.*)$")
    if(needed OR NOT dynamic MATCHES "NODELETE" OR NOT dynamic MATCHES "soname: .libsrm")
        message(FATAL_ERROR "${file} must have a soname and NODELETE, and need only the C runtime:\n${dynamic}")
    endif()
endforeach()
