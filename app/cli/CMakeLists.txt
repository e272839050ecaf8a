find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(soffit-cli ${sources})
target_link_libraries(soffit-cli PRIVATE soffit_core CLI11::CLI11)
target_precompile_headers(soffit-cli REUSE_FROM core_headers)
