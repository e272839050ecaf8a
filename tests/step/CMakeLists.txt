soffit_tests(step soffit_step)
