soffit_tests(ifc soffit_ifc)
