add_library(test_support STATIC support.cpp)
target_link_libraries(test_support PUBLIC soffit_base GTest::gmock)
target_precompile_headers(test_support REUSE_FROM test_headers)
set_source_files_properties(support.cpp PROPERTIES COMPILE_DEFINITIONS SOFFIT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
