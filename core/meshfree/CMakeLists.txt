find_package(CGAL REQUIRED)
find_package(Threads REQUIRED)
find_path(CHOLMOD_INCLUDE_DIR cholmod.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
find_library(UMFPACK_LIBRARY umfpack REQUIRED)

soffit_library(meshfree PUBLIC soffit_base
    PRIVATE ${CHOLMOD_LIBRARY} ${UMFPACK_LIBRARY} ${CMAKE_DL_LIBS} Threads::Threads $<LINK_ONLY:CGAL::CGAL>)
target_include_directories(soffit_meshfree SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR})
# CGAL's own flags would not fit the precompiled header, so these files alone get what they need.
set_source_files_properties(triangulation.cpp solid/delaunay.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
    COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-frounding-math>)
