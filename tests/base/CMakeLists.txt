soffit_tests(base)
