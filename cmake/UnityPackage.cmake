# Lays out the Unity package in STAGE/package, and packs it into ARCHIVE.
# Also takes ROOT, VERSION, ASSEMBLY, NATIVE (a folder of libraries) and RUNTIME (as in linux-x64).
set(package ${STAGE}/package)
file(REMOVE_RECURSE ${package})
file(COPY ${ROOT}/bindings/unity/Runtime DESTINATION ${package})
file(COPY ${ASSEMBLY} DESTINATION ${package}/Plugins)
configure_file(${ROOT}/bindings/unity/package.json.in ${package}/package.json @ONLY)
configure_file(${ROOT}/LICENSE ${package}/LICENSE.md COPYONLY)

# Unity takes a plugin's processor from the name of its folder.
string(REPLACE "-x64" "/x86_64" platform ${RUNTIME})
string(REPLACE "-arm64" "/ARM64" platform ${platform})
file(COPY ${NATIVE}/ DESTINATION ${package}/Plugins/${platform})

# Unity ignores a package's files unless each has an identity. Scenes refer to scripts by it, so it must never change.
file(GLOB_RECURSE assets LIST_DIRECTORIES true RELATIVE ${package} ${package}/*)
foreach(asset IN LISTS assets)
    string(MD5 guid "org.libsrm.srm/${asset}")
    file(WRITE ${package}/${asset}.meta "fileFormatVersion: 2\nguid: ${guid}\n")
    if(IS_DIRECTORY ${package}/${asset})
        file(APPEND ${package}/${asset}.meta "folderAsset: yes\n")
    endif()
endforeach()

cmake_path(GET ARCHIVE PARENT_PATH folder)
file(MAKE_DIRECTORY ${folder})
execute_process(COMMAND ${CMAKE_COMMAND} -E tar czf ${ARCHIVE} package WORKING_DIRECTORY ${STAGE} COMMAND_ERROR_IS_FATAL ANY)
