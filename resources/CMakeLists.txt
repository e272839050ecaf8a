soffit_add_subdirectories()
