soffit_precompiled_headers(ui_test_headers
    HEADERS <QtWidgets> <QTest> <gtest/gtest.h> <gmock/gmock.h> USES Qt5::Widgets Qt5::Test GTest::gmock)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(ui_tests ${sources} ../steel/models.cpp)
target_link_libraries(ui_tests PRIVATE soffit_ui test_support Qt5::Charts Qt5::Test GTest::gtest_main)
target_precompile_headers(ui_tests REUSE_FROM ui_test_headers)
soffit_link_solver_first(ui_tests)
add_dependencies(ui_tests samples translations manual)
# One folder below the build, like the programs, so that it finds the samples as they do.
set_target_properties(ui_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
gtest_discover_tests(ui_tests TEST_PREFIX ui. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
    PROPERTIES RESOURCE_LOCK display TIMEOUT 300)
