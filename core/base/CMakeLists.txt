find_package(ZLIB REQUIRED)
soffit_library(base PUBLIC Eigen3::Eigen fmt::fmt nlohmann_json::nlohmann_json PRIVATE TBB::tbb ZLIB::ZLIB)
target_compile_definitions(soffit_base PRIVATE SOFFIT_VERSION="${PROJECT_VERSION}")
