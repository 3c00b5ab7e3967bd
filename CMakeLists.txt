cmake_minimum_required(VERSION 3.22)
project(Epure VERSION 0.1.0 LANGUAGES CXX)

option(EPURE_STRICT "Treat the compiler's warnings in core and app as errors" OFF)
option(EPURE_TESTS "Build the tests and the benchmark" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Svg PrintSupport LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)
find_package(muparser REQUIRED)
find_package(Eigen3 3.3 REQUIRED NO_MODULE)
find_package(QuaZip-Qt6 REQUIRED)
# dxflib has no package file for CMake.
find_path(DXFLIB_INCLUDE_DIR dxflib/dl_dxf.h REQUIRED)
find_library(DXFLIB_LIBRARY dxflib REQUIRED)

# The warnings that every target of core and app is compiled with.
function(epure_warn target)
  if(MSVC)
    target_compile_options(${target} PRIVATE /W4 $<$<BOOL:${EPURE_STRICT}>:/WX>)
  else()
    target_compile_options(${target} PRIVATE
      -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wold-style-cast -Wcast-qual
      -Wnon-virtual-dtor -Woverloaded-virtual -Wdouble-promotion -Wformat=2 -Wimplicit-fallthrough
      $<$<BOOL:${EPURE_STRICT}>:-Werror>)
  endif()
endfunction()

# A library that only carries Qt resources. CMake wants a source file in it all the same.
function(epure_resource_library target)
  file(CONFIGURE OUTPUT ${target}.cpp CONTENT "namespace ${target} { extern const int anchor = 0; }\n")
  add_library(${target} STATIC ${CMAKE_CURRENT_BINARY_DIR}/${target}.cpp)
  target_link_libraries(${target} PRIVATE Qt6::Core)
  qt_add_resources(${target} ${target}_files ${ARGN})
endfunction()

add_compile_options($<$<CXX_COMPILER_ID:MSVC>:/utf-8>)

add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(app)

if(EPURE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
