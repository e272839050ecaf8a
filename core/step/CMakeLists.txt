soffit_library(step PUBLIC soffit_schema)
