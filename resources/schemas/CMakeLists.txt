add_executable(derive-schema-tables derive_tables.cpp)
target_link_libraries(derive-schema-tables PRIVATE soffit_schema)
set_target_properties(derive-schema-tables PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tools)
