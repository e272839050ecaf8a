soffit_tests(analysis soffit_analysis TBB::tbb)

# The linker keeps the first copy of each of Eigen's templates. The tests' unoptimised ones would slow the solver tenfold.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    target_link_options(analysis_tests PRIVATE "LINKER:--whole-archive,$<TARGET_FILE:soffit_meshfree>,--no-whole-archive")
endif()
