soffit_library(base PUBLIC Eigen3::Eigen fmt::fmt nlohmann_json::nlohmann_json PRIVATE TBB::tbb)
target_compile_definitions(soffit_base PRIVATE SOFFIT_VERSION="${PROJECT_VERSION}")
