# Language, warnings, and the tools that keep the build quick.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

option(SOFFIT_WARNINGS_AS_ERRORS "Stop the build at a compiler warning" ON)
set(CMAKE_COMPILE_WARNING_AS_ERROR ${SOFFIT_WARNINGS_AS_ERRORS})

if(MSVC)
    add_compile_options(/W4 /utf-8)
    return()
endif()

# -fPIC everywhere, because Qt needs it and a precompiled header fits one setting only.
add_compile_options(-fPIC -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # g++ 12 reports these inside std::string, std::optional and Eigen, in correct code (GCC bugs 105329, 80635).
    add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
endif()

set(SOFFIT_SANITIZERS "" CACHE STRING "What follows -fsanitize=, such as address,undefined")
option(SOFFIT_FUZZERS "Build the fuzzers of tests/fuzz; needs clang" OFF)
if(SOFFIT_SANITIZERS)
    add_compile_options(-fsanitize=${SOFFIT_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${SOFFIT_SANITIZERS})
endif()

find_program(CCACHE ccache)
if(CCACHE)
    # Relative paths let all checkouts share one cache; the sloppiness lets it hold precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 CCACHE_DEPEND=1
        CCACHE_PCH_EXTSUM=1 CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

find_program(MOLD mold)
if(MOLD)
    add_link_options(-fuse-ld=mold -Wl,--as-needed)
endif()
