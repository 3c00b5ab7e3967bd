# Compiled in, so that the programs run from anywhere.
file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} icons/*.svg examples/*.epure manual/*.md)
epure_resource_library(epure_resources PREFIX / FILES ${files})

file(GLOB tables CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} tables/*.csv)
epure_resource_library(epure_tables PREFIX / FILES ${tables})
