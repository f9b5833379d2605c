# A user's project. The tests copy it out of the checkout, and build it against an installed tree or a git URL.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES C CXX)

if(SRM_URL)
    include(FetchContent)
    FetchContent_Declare(srm GIT_REPOSITORY ${SRM_URL} GIT_TAG main)
    FetchContent_MakeAvailable(srm)
else()
    find_package(srm ${SRM_WANTED} REQUIRED)
endif()

add_executable(from_c places.c)
add_executable(from_cpp places.cpp)
target_compile_features(from_cpp PRIVATE cxx_std_17)
target_link_libraries(from_c PRIVATE srm::srm)
target_link_libraries(from_cpp PRIVATE srm::srm)

# Common names, which the library must leave to its users.
add_custom_target(generate)
add_custom_target(demo)
add_custom_target(benchmark)
