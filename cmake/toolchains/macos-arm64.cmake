# Zig's C compiler, which brings the headers of macOS. Only the C sources: NativeAOT builds engines on macOS alone.
set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_SYSTEM_PROCESSOR arm64)
set(CMAKE_C_COMPILER zig cc -target aarch64-macos)
set(CMAKE_CXX_COMPILER zig c++ -target aarch64-macos)
set(SRM_LEVELS "" CACHE STRING "The engines to build")

# Zig adds this sanitizer to unoptimized code, and leaves its runtime out of a Release link.
set(CMAKE_CXX_FLAGS_INIT -fno-sanitize=undefined)

# CMake insists on finding it, but only installing would run it.
set(CMAKE_INSTALL_NAME_TOOL false)
