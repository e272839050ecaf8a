find_package(PNG REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(make-samples ${sources})
target_link_libraries(make-samples PRIVATE soffit_analysis PNG::PNG)
target_precompile_headers(make-samples REUSE_FROM core_headers)
set_target_properties(make-samples PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tools)

set(folder ${PROJECT_BINARY_DIR}/share/soffit/samples)
add_custom_command(OUTPUT ${folder}/three-span-bridge.ifc COMMAND make-samples ${folder} DEPENDS make-samples
    COMMENT "Generating the samples")
add_custom_target(samples ALL DEPENDS ${folder}/three-span-bridge.ifc)
