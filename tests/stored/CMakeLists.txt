soffit_tests(stored soffit_analysis)
