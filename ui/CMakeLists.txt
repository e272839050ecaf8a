soffit_precompiled_headers(ui_headers HEADERS <QtWidgets> USES Qt5::Widgets)
soffit_library(ui PCH ui_headers PUBLIC soffit_render Qt5::Widgets PRIVATE Qt5::Charts)
# Given the compiler's macros, Qt 5's moc walks into C++20's headers, which it cannot parse.
set_target_properties(soffit_ui PROPERTIES AUTOMOC ON AUTOMOC_COMPILER_PREDEFINES OFF AUTOGEN_ORIGIN_DEPENDS OFF)
set_target_properties(soffit_ui PROPERTIES AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CHRONO)
