pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip)
soffit_library(ifc PUBLIC soffit_step PRIVATE PkgConfig::libzip)
