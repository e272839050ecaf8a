add_library(fuzz_targets OBJECT targets.cpp)
target_link_libraries(fuzz_targets PUBLIC soffit_core test_support)
target_precompile_headers(fuzz_targets REUSE_FROM test_headers)
soffit_tests(fuzz fuzz_targets SOURCES replay_test.cpp)

# Without libFuzzer it is only compiled, so that it stays linted.
add_library(fuzz_driver OBJECT driver.cpp token_mutator.cpp)
target_link_libraries(fuzz_driver PRIVATE test_support)
target_precompile_headers(fuzz_driver REUSE_FROM test_headers)
if(SOFFIT_FUZZERS)
    add_executable(fuzzer)
    target_link_libraries(fuzzer PRIVATE fuzz_driver fuzz_targets)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
