# The targets nuget and unity, which leave their packages in build/packages.
srm_dotnet_build(srm_dotnet_binding bindings/dotnet/Srm.Managed.csproj bindings/dotnet/*)

# Packages hold no links, so the front library is copied under the name that runtimes look for.
set(native ${srm_artifacts}/package-files)
add_custom_command(OUTPUT ${native}.stamp
    COMMAND ${CMAKE_COMMAND} -E rm -rf ${native}
    COMMAND ${CMAKE_COMMAND} -E make_directory ${native}
    COMMAND ${CMAKE_COMMAND} -E copy ${srm_engines} ${native}
    COMMAND ${CMAKE_COMMAND} -E copy $<TARGET_FILE:srm> ${native}/$<TARGET_FILE_PREFIX:srm>srm${CMAKE_SHARED_LIBRARY_SUFFIX}
    COMMAND ${CMAKE_COMMAND} -E touch ${native}.stamp
    DEPENDS srm ${srm_engines} COMMENT "Gathering the native libraries" VERBATIM)
add_custom_target(srm_package_files DEPENDS ${native}.stamp)
add_dependencies(srm_package_files srm srm_dotnet_binding)

set(packages ${PROJECT_BINARY_DIR}/packages)
set(contents ${native}.stamp ${srm_artifacts}/srm_dotnet_binding.stamp)
add_custom_command(OUTPUT ${packages}/libsrm.${PROJECT_VERSION}.nupkg
    COMMAND ${CMAKE_COMMAND} -E rm -f ${packages}/libsrm.${PROJECT_VERSION}.nupkg
    COMMAND ${SRM_DOTNET} pack bindings/dotnet --no-build ${srm_dotnet_options} -p:SrmNativeFiles=${native} -o ${packages}
    DEPENDS ${contents} docs/dotnet.md WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} COMMENT "Packing for NuGet" VERBATIM)
add_custom_target(nuget DEPENDS ${packages}/libsrm.${PROJECT_VERSION}.nupkg)
add_dependencies(nuget srm_package_files)

set(archive ${packages}/org.libsrm.srm-${PROJECT_VERSION}.tgz)
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/bindings/unity/*)
add_custom_command(OUTPUT ${archive}
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DVERSION=${PROJECT_VERSION} -DRUNTIME=${srm_runtime} -DNATIVE=${native}
        -DASSEMBLY=${srm_artifacts}/bin/Srm.Managed/release_netstandard2.1/Srm.Managed.dll
        -DSTAGE=${PROJECT_BINARY_DIR}/unity-package -DARCHIVE=${archive} -P ${PROJECT_SOURCE_DIR}/cmake/UnityPackage.cmake
    DEPENDS ${contents} ${scripts} cmake/UnityPackage.cmake COMMENT "Packing for Unity" VERBATIM)
add_custom_target(unity DEPENDS ${archive})
add_dependencies(unity srm_package_files)
