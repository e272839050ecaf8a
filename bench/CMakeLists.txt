find_package(benchmark REQUIRED)

# Each NAME_bench.cpp is a program in build/bench/bin. The other sources here serve them all.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/bin)
file(GLOB programs CONFIGURE_DEPENDS *_bench.cpp)
file(GLOB shared CONFIGURE_DEPENDS *.cpp)
list(REMOVE_ITEM shared ${programs})

add_library(bench_support STATIC ${shared} ${PROJECT_SOURCE_DIR}/tests/analysis/calculix_output.cpp)
target_link_libraries(bench_support PUBLIC soffit_core benchmark::benchmark_main)
target_precompile_headers(bench_support REUSE_FROM core_headers)

add_subdirectory(window)

foreach(program IN LISTS programs)
    cmake_path(GET program STEM name)
    add_executable(${name} ${program})
    target_link_libraries(${name} PRIVATE bench_support)
    target_precompile_headers(${name} REUSE_FROM core_headers)
endforeach()

foreach(name calculix_bench solver_bench)
    target_compile_definitions(${name} PRIVATE SOFFIT_CASES="${PROJECT_SOURCE_DIR}/tests/analysis/data")
endforeach()
foreach(name calculix_bench frame_bench steel_bench)
    target_compile_definitions(${name} PRIVATE SOFFIT_CLI="$<TARGET_FILE:soffit-cli>")
    add_dependencies(${name} soffit-cli)
endforeach()
