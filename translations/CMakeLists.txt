# Compiles each soffit_LANGUAGE.ts to where the program looks for it. soffit.ts is the untranslated template.
file(GLOB catalogues CONFIGURE_DEPENDS soffit_*.ts)
set_source_files_properties(${catalogues} PROPERTIES OUTPUT_LOCATION ${PROJECT_BINARY_DIR}/share/soffit/translations)
qt5_add_translation(compiled ${catalogues})
add_custom_target(translations ALL DEPENDS ${compiled})
