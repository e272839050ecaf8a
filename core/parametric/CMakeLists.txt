# Only headers of Ceres are used, which need none of its libraries.
find_path(CERES_HEADERS ceres/tiny_solver.h REQUIRED)
soffit_library(parametric PUBLIC soffit_damage)
target_include_directories(soffit_parametric SYSTEM PRIVATE ${CERES_HEADERS})
