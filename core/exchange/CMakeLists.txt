find_package(OpenCASCADE REQUIRED)
find_package(PNG REQUIRED)
pkg_check_modules(files REQUIRED IMPORTED_TARGET GLOBAL libexif xlsxwriter)

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
soffit_library(exchange SOURCES ${sources} PUBLIC soffit_geometry PRIVATE PNG::PNG PkgConfig::files ${CMAKE_DL_LIBS})

# All that needs OpenCASCADE, as a module that is loaded on first use: see step_job.h.
file(GLOB sources CONFIGURE_DEPENDS cascade/*.cpp cascade/*.h)
add_library(soffit-step MODULE ${sources})
target_include_directories(soffit-step SYSTEM PRIVATE ${OpenCASCADE_INCLUDE_DIR})
target_link_libraries(soffit-step PRIVATE soffit_geometry TKXDESTEP TKOffset)
target_precompile_headers(soffit-step REUSE_FROM core_headers)
set_target_properties(soffit-step PROPERTIES
    PREFIX "" DEFINE_SYMBOL "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
install(TARGETS soffit-step LIBRARY DESTINATION lib/soffit)

add_dependencies(soffit_exchange soffit-step)
set_source_files_properties(step_job.cpp PROPERTIES
    COMPILE_DEFINITIONS SOFFIT_STEP_MODULE="soffit-step${CMAKE_SHARED_MODULE_SUFFIX}")
# Tests lie in another folder, and find the module through their run path.
target_link_directories(soffit_exchange INTERFACE ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
