soffit_library(frame PUBLIC soffit_damage)
