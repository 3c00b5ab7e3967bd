# CPack reads this once for each kind of package. Only the Debian package leaves its libraries to the system.
set(CPACK_INSTALL_CMAKE_PROJECTS "${CPACK_EPURE_BUILD_DIR};Epure;program;/")
if(NOT CPACK_GENERATOR STREQUAL "DEB")
  list(APPEND CPACK_INSTALL_CMAKE_PROJECTS "${CPACK_EPURE_BUILD_DIR};Epure;carried;/")
endif()
