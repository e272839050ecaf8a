soffit_precompiled_headers(core_headers)
soffit_add_subdirectories()

# All of the core, for the programs.
add_library(soffit_core INTERFACE)
get_directory_property(folders SUBDIRECTORIES)
foreach(folder IN LISTS folders)
    cmake_path(GET folder FILENAME name)
    target_link_libraries(soffit_core INTERFACE soffit_${name})
endforeach()
