soffit_tests(cli)
add_dependencies(cli_tests soffit soffit-cli)
file(GLOB sources *.cpp)
set_source_files_properties(${sources} PROPERTIES COMPILE_DEFINITIONS SOFFIT_PROGRAMS="${PROJECT_BINARY_DIR}/bin")
