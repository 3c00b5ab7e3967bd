# Runs while a package is made. It copies the plugins and fonts that carried.cmake names, and each library that they
# or the programs load.

cmake_policy(VERSION 3.22)

function(carry file folder)
  cmake_path(GET file FILENAME name)
  file(REAL_PATH ${file} original)
  file(INSTALL ${original} DESTINATION ${CMAKE_INSTALL_PREFIX}/${folder} RENAME ${name})
  set(originals ${originals} ${file} ${original} PARENT_SCOPE)
endfunction()

foreach(plugin IN LISTS plugins)
  cmake_path(GET plugin PARENT_PATH kind)
  carry(${qt_plugins}/${plugin} lib/epure/plugins/${kind})
endforeach()

foreach(font IN LISTS fonts)
  file(GLOB_RECURSE found ${font_folder}/${font})
  if(NOT found)
    message(FATAL_ERROR "The font ${font} is not under EPURE_FONT_DIR (${font_folder}).")
  endif()
  list(GET found 0 first)
  carry(${first} share/epure/fonts)
endforeach()

# The C and C++ libraries of Linux, and the parts of Windows, must be the system's own.
list(TRANSFORM plugins PREPEND ${qt_plugins}/)
file(GET_RUNTIME_DEPENDENCIES EXECUTABLES ${programs} MODULES ${plugins} DIRECTORIES ${qt_libraries}
  RESOLVED_DEPENDENCIES_VAR libraries
  CONFLICTING_DEPENDENCIES_PREFIX twice
  PRE_EXCLUDE_REGEXES "^ld-linux" "^lib(c|m|dl|rt|pthread|resolv|gcc_s|stdc\\+\\+)\\.so" "^(api|ext)-ms-"
  POST_EXCLUDE_REGEXES "[/\\\\][Ss]ystem32[/\\\\]")
# vcpkg copies libraries beside the built programs, so those are found in two places.
foreach(name IN LISTS twice_FILENAMES)
  list(GET twice_${name} 0 first)
  list(APPEND libraries ${first})
endforeach()
foreach(library IN LISTS libraries)
  carry(${library} ${library_folder})
endforeach()

# The licences of what is carried: vcpkg keeps one for each port, and Debian for each package.
file(GLOB licences ${qt_libraries}/../share/*/copyright)
find_program(dpkg_query dpkg-query)
if(dpkg_query)
  # Debian 12 still lists some files of /usr/lib under /lib.
  list(TRANSFORM originals REPLACE "^(/usr)?/lib/" "*/lib/")
  execute_process(COMMAND ${dpkg_query} --search ${originals} OUTPUT_VARIABLE owners ERROR_QUIET)
  string(REGEX MATCHALL "\n[^:, ]+" licences "\n${owners}")
  list(TRANSFORM licences REPLACE "\n(.+)" "/usr/share/doc/\\1/copyright")
  list(REMOVE_DUPLICATES licences)
endif()
foreach(licence IN LISTS licences)
  cmake_path(GET licence PARENT_PATH folder)
  cmake_path(GET folder FILENAME package)
  if(EXISTS ${licence})
    carry(${licence} share/epure/licences/${package})
  endif()
endforeach()
