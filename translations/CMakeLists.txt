set(catalogue ${CMAKE_CURRENT_SOURCE_DIR}/epure_ru.ts)
qt_add_translation(compiled ${catalogue} OPTIONS -silent)
epure_resource_library(epure_translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

# `cmake --build build --target update_translations` brings the catalogue in line with the sources.
add_custom_target(update_translations
  COMMAND Qt6::lupdate -silent -no-obsolete -locations none -I . core app -ts ${catalogue}
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
