soffit_tests(releases soffit_core)
