# Compiled in, so that the programs run from anywhere.
file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} icons/*.svg examples/*.epure manual/*.md
  manual/pictures/*.png)
# Only the README shows these.
list(FILTER files EXCLUDE REGEX "/(editor|report|sheet)\\.png$")
epure_resource_library(epure_resources PREFIX / FILES ${files})

file(GLOB tables CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} tables/*.csv)
epure_resource_library(epure_tables PREFIX / FILES ${tables})
