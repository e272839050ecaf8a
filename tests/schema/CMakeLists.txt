soffit_tests(schema soffit_schema)
