soffit_tests(frame soffit_frame)
add_dependencies(frame_tests samples)
target_compile_definitions(frame_tests PRIVATE SOFFIT_SAMPLES="${PROJECT_BINARY_DIR}/share/soffit/samples")
