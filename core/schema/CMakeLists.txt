soffit_library(schema PUBLIC soffit_base)
file(GLOB tables CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/schemas/*.tables)
soffit_embed(soffit_schema bundled_tables.inc ${tables})
soffit_embed(soffit_schema bundled_extension.inc ${PROJECT_SOURCE_DIR}/resources/schemas/IfcBridgeAddMeshfree.exp)
