# Debian's gcc-mingw-w64-x86-64 and g++-mingw-w64-x86-64. Only the front library: NativeAOT builds engines on Windows alone.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++)
set(SRM_LEVELS "" CACHE STRING "The engines to build")
