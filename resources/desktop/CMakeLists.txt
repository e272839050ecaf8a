# The manual lies beside the samples, where Help finds it.
file(GLOB_RECURSE pages CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/docs/*)
set(copies "")
foreach(page README.md ${pages})
    set(copy ${PROJECT_BINARY_DIR}/share/soffit/manual/${page})
    add_custom_command(OUTPUT ${copy} COMMAND ${CMAKE_COMMAND} -E copy ${PROJECT_SOURCE_DIR}/${page} ${copy}
        DEPENDS ${PROJECT_SOURCE_DIR}/${page} COMMENT "")
    list(APPEND copies ${copy})
endforeach()
add_custom_target(manual ALL DEPENDS ${copies})

install(DIRECTORY ${PROJECT_BINARY_DIR}/share/soffit DESTINATION share)
install(FILES soffit.desktop DESTINATION share/applications)
install(FILES soffit.xml DESTINATION share/mime/packages)
install(FILES soffit.svg DESTINATION share/icons/hicolor/scalable/apps)
install(FILES soffit.1 soffit-cli.1 DESTINATION share/man/man1)
install(FILES copyright DESTINATION share/doc/soffit)
