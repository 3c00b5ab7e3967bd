# What `cmake --install` copies, and the Debian package that CPack makes of it. Everything else is compiled in.
include(GNUInstallDirs)
install(TARGETS epure epure-cli)

if(UNIX AND NOT APPLE)
  install(FILES ${CMAKE_CURRENT_LIST_DIR}/epure.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
  install(FILES ${CMAKE_CURRENT_LIST_DIR}/epure.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
  install(FILES resources/icons/epure.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
  install(DIRECTORY resources/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/epure)

  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_NAME epure)
  set(CPACK_PACKAGE_CONTACT "Epure developers")
  set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "strength of materials and machine design for students")
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Live diagrams of shafts, bars and beams, their sizing and checks, joints,\nworked solutions, reports and drawings, in Russian and English.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION education)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  # Plugins, Qt's own Russian and the fonts are loaded at run time, so no library names them.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core, fonts-liberation, fonts-osifont")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "shared-mime-info, hicolor-icon-theme")
  include(CPack)
endif()
