find_package(ZLIB REQUIRED)
soffit_tests(cli ZLIB::ZLIB)
add_dependencies(cli_tests soffit soffit-cli)
file(GLOB sources *.cpp)
set_source_files_properties(${sources} PROPERTIES COMPILE_DEFINITIONS
    "SOFFIT_PROGRAMS=\"${PROJECT_BINARY_DIR}/bin\";SOFFIT_SANITIZERS=\"${SOFFIT_SANITIZERS}\"")
