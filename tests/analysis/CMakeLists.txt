soffit_tests(analysis soffit_analysis TBB::tbb)
