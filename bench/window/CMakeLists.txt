add_executable(window_bench particles.cpp timing.cpp window_bench.cpp)
target_link_libraries(window_bench PRIVATE soffit_ui)
target_precompile_headers(window_bench REUSE_FROM ui_headers)
add_dependencies(window_bench samples)
# One folder below the build, like the programs, so that it finds the samples as they do.
set_target_properties(window_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)
