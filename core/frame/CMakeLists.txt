find_package(Boost REQUIRED)
set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE ON)
find_package(CGAL REQUIRED)
soffit_library(frame PUBLIC soffit_damage PRIVATE Boost::headers ${GMP_LIBRARIES} ${MPFR_LIBRARIES})
