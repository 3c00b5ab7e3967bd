include(CMakeFindDependencyMacro)
find_dependency(Qt6 6.4 COMPONENTS Core)
find_dependency(QuaZip-Qt6)
include(${CMAKE_CURRENT_LIST_DIR}/EpureTargets.cmake)
