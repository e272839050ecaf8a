cmake_minimum_required(VERSION 3.25)
# VTK's package looks for MPI, which needs C.
project(Soffit VERSION 0.1.0 DESCRIPTION "A workbench for bridge engineers" LANGUAGES C CXX)

include(cmake/toolchain.cmake)
include(cmake/targets.cmake)

find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Qt5 5.15 REQUIRED COMPONENTS Charts Widgets OpenGL Test LinguistTools)
find_package(TBB REQUIRED)
find_package(VTK 9.1 REQUIRED COMPONENTS CommonCore CommonDataModel FiltersGeneral GUISupportQt RenderingCore RenderingOpenGL2)

add_subdirectory(core)
add_subdirectory(render)
add_subdirectory(ui)
add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(app)
add_subdirectory(bench)

enable_testing()
add_subdirectory(tests)
