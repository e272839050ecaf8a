soffit_tests(damage soffit_damage)
