# What CPack makes: a Debian package and an archive on Linux, an installer and a zip on Windows.
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_NAME Epure)
set(CPACK_PACKAGE_VENDOR Epure)
set(CPACK_PACKAGE_CONTACT "Epure developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "strength of materials and machine design for students")
string(TOLOWER "epure-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}" CPACK_PACKAGE_FILE_NAME)
set(CPACK_MONOLITHIC_INSTALL ON)
set(CPACK_PROJECT_CONFIG_FILE ${packaging}/package_contents.cmake)
set(CPACK_EPURE_BUILD_DIR ${PROJECT_BINARY_DIR})
if(WIN32)
  set(CPACK_GENERATOR NSIS ZIP)
else()
  set(CPACK_GENERATOR DEB TGZ)
  set(CPACK_STRIP_FILES ON)
endif()

set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "Live diagrams of shafts, bars and beams, their sizing and checks, joints,\nworked solutions, reports and drawings, in Russian and English.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plugins, Qt's own Russian and the fonts are loaded at run time, so no library names them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
  "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core, fonts-liberation, fonts-osifont")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "shared-mime-info, hicolor-icon-theme")

set(CPACK_PACKAGE_INSTALL_DIRECTORY Epure)
set(CPACK_PACKAGE_EXECUTABLES epure Epure)
set(CPACK_NSIS_MUI_ICON ${packaging}/windows/epure.ico)
set(CPACK_NSIS_INSTALLED_ICON_NAME [[bin\epure.exe]])
set(CPACK_NSIS_IGNORE_LICENSE_PAGE ON)
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
# The last line of each tells Explorer that the associations have changed.
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
  WriteRegStr SHCTX 'Software\Classes\.epure' '' 'Epure.Document'
  WriteRegStr SHCTX 'Software\Classes\Epure.Document' '' 'Epure'
  WriteRegStr SHCTX 'Software\Classes\Epure.Document\DefaultIcon' '' '$INSTDIR\bin\epure.exe,0'
  WriteRegStr SHCTX 'Software\Classes\Epure.Document\shell\open\command' '' '"$INSTDIR\bin\epure.exe" "%1"'
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)']])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
  DeleteRegKey SHCTX 'Software\Classes\.epure'
  DeleteRegKey SHCTX 'Software\Classes\Epure.Document'
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)']])
include(CPack)
