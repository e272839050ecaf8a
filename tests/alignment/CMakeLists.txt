soffit_tests(alignment soffit_damage)
