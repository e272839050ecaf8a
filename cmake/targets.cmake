# The few kinds of target that the project has.

set(SOFFIT_COMMON_HEADERS
    <algorithm> <array> <atomic> <cmath> <filesystem> <functional> <map> <memory> <mutex> <numbers> <numeric>
    <optional> <ranges> <set> <span> <string> <unordered_map> <unordered_set> <variant> <vector>
    <Eigen/Core> <Eigen/Geometry> <fmt/format.h>)

# soffit_precompiled_headers(NAME [HEADERS ...] [USES ...]): headers that several targets compile once.
function(soffit_precompiled_headers name)
    cmake_parse_arguments(arg "" "" "HEADERS;USES" ${ARGN})
    file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
    add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    target_link_libraries(${name} PRIVATE Eigen3::Eigen fmt::fmt ${arg_USES})
    target_precompile_headers(${name} PRIVATE ${SOFFIT_COMMON_HEADERS} ${arg_HEADERS})
    # A precompiled header differs from checkout to checkout, so ccache is given this to hash in its place.
    set(identity "${SOFFIT_COMMON_HEADERS} ${arg_HEADERS} ${Eigen3_VERSION} ${fmt_VERSION} ${GTest_VERSION}")
    foreach(file cmake_pch.hxx.gch.sum cmake_pch.hxx.pch.sum)
        file(CONFIGURE OUTPUT CMakeFiles/${name}.dir/${file} CONTENT "${identity} ${Qt5_VERSION} ${VTK_VERSION}")
    endforeach()
endfunction()

# soffit_library(NAME [PCH target] [SOURCES ...] [PUBLIC ...] [PRIVATE ...]): the library soffit_NAME,
# by default of every source below this folder.
function(soffit_library name)
    cmake_parse_arguments(arg "" "PCH" "SOURCES;PUBLIC;PRIVATE" ${ARGN})
    if(NOT arg_PCH)
        set(arg_PCH core_headers)
    endif()
    if(NOT arg_SOURCES)
        file(GLOB_RECURSE arg_SOURCES CONFIGURE_DEPENDS *.cpp *.h)
    endif()
    add_library(soffit_${name} STATIC ${arg_SOURCES})
    set_target_properties(soffit_${name} PROPERTIES OPTIMIZE_DEPENDENCIES ON)
    target_include_directories(soffit_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(soffit_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    target_precompile_headers(soffit_${name} REUSE_FROM ${arg_PCH})
    # Counters would slow the solver and the window, which read no files.
    if(SOFFIT_FUZZERS AND NOT name MATCHES "^(meshfree|frame|render|ui)$")
        target_compile_options(soffit_${name} PRIVATE -fsanitize-coverage=inline-8bit-counters,pc-table,trace-cmp)
    endif()
endfunction()

# soffit_tests(NAME LIBRARY... [SOURCES ...]): the program build/tests/bin/NAME_tests,
# by default of every source below this folder.
function(soffit_tests name)
    cmake_parse_arguments(arg "" "" SOURCES ${ARGN})
    if(NOT arg_SOURCES)
        file(GLOB_RECURSE arg_SOURCES CONFIGURE_DEPENDS *.cpp)
    endif()
    add_executable(${name}_tests ${arg_SOURCES})
    target_link_libraries(${name}_tests PRIVATE ${arg_UNPARSED_ARGUMENTS} test_support GTest::gtest_main)
    target_precompile_headers(${name}_tests REUSE_FROM test_headers)
    gtest_discover_tests(${name}_tests TEST_PREFIX ${name}. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
endfunction()

# The linker keeps the first copy of each of Eigen's templates. The tests' unoptimised ones would slow the solver tenfold.
function(soffit_link_solver_first target)
    if(CMAKE_SYSTEM_NAME STREQUAL Linux)
        target_link_options(${target} PRIVATE "LINKER:--whole-archive,$<TARGET_FILE:soffit_meshfree>,--no-whole-archive")
    endif()
endfunction()

# Adds each folder below this one that has a CMakeLists.txt.
function(soffit_add_subdirectories)
    file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
    foreach(list IN LISTS lists)
        cmake_path(GET list PARENT_PATH folder)
        add_subdirectory(${folder})
    endforeach()
endfunction()

# soffit_embed(TARGET OUTPUT FILE...): writes OUTPUT, a list of {"stem", "contents"} for a source to include.
function(soffit_embed target output)
    set(rows "")
    foreach(file IN LISTS ARGN)
        cmake_path(GET file STEM stem)
        file(READ ${file} contents)
        string(APPEND rows "{\"${stem}\", R\"~(${contents})~\"},\n")
    endforeach()
    file(CONFIGURE OUTPUT ${output} CONTENT "@rows@" @ONLY)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ARGN})
    target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-Wno-overlength-strings>)
endfunction()
