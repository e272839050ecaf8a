soffit_tests(geometry soffit_damage)
