find_package(GTest REQUIRED)
include(GoogleTest)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/bin)
if(NOT MSVC)
    # Tests spend their time in the product, and compile three times faster this way.
    add_compile_options(-O0)
endif()
soffit_precompiled_headers(test_headers HEADERS <gtest/gtest.h> <gmock/gmock.h> USES GTest::gmock)
soffit_add_subdirectories()

add_test(NAME layers COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/layers.cmake)
