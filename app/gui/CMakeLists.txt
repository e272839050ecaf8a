add_executable(soffit main.cpp)
target_link_libraries(soffit PRIVATE soffit_ui)
target_precompile_headers(soffit REUSE_FROM ui_headers)
add_dependencies(soffit samples translations manual)
