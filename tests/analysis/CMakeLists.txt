soffit_tests(analysis soffit_analysis TBB::tbb)
soffit_link_solver_first(analysis_tests)
