set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE ON)
set(CGAL_DATA_DIR "")
find_package(CGAL REQUIRED)
soffit_library(geometry PUBLIC soffit_ifc PRIVATE CGAL::CGAL)
