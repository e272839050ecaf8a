soffit_library(geometry PUBLIC soffit_ifc)
