soffit_library(damage PUBLIC soffit_geometry)
