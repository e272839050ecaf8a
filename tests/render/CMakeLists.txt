soffit_tests(render soffit_render)
