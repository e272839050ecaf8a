add_subdirectory(cli)
add_subdirectory(gui)
install(TARGETS soffit soffit-cli RUNTIME DESTINATION bin)
