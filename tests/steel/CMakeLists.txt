soffit_tests(steel soffit_core)
