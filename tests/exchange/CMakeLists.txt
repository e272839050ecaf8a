find_package(OpenCASCADE REQUIRED)
find_package(PNG REQUIRED)
soffit_tests(exchange soffit_damage soffit_exchange PNG::PNG TKSTEP)
target_include_directories(exchange_tests SYSTEM PRIVATE ${OpenCASCADE_INCLUDE_DIR})
