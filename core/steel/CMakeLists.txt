find_package(PkgConfig REQUIRED)
pkg_check_modules(qrcodegen REQUIRED IMPORTED_TARGET qrcodegencpp)
soffit_library(steel PUBLIC soffit_damage PRIVATE soffit_meshfree PkgConfig::qrcodegen)
