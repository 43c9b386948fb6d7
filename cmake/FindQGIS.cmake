# Finds the QGIS core library. Gives the target QGIS::Core, and QGIS_VERSION with its _MAJOR and _MINOR.
# Set CMAKE_PREFIX_PATH for a QGIS in an unusual place, such as OSGeo4W's apps/qgis.
find_path(QGIS_INCLUDE_DIR qgsconfig.h PATH_SUFFIXES qgis)
find_library(QGIS_CORE_LIBRARY qgis_core)

if(QGIS_INCLUDE_DIR)
  file(STRINGS "${QGIS_INCLUDE_DIR}/qgsconfig.h" version_line REGEX "#define _QGIS_VERSION ")
  string(REGEX MATCH "([0-9]+)\\.([0-9]+)\\.[0-9]+" QGIS_VERSION "${version_line}")
  set(QGIS_VERSION_MAJOR ${CMAKE_MATCH_1})
  set(QGIS_VERSION_MINOR ${CMAKE_MATCH_2})
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(QGIS REQUIRED_VARS QGIS_CORE_LIBRARY QGIS_INCLUDE_DIR VERSION_VAR QGIS_VERSION)

if(QGIS_FOUND AND NOT TARGET QGIS::Core)
  add_library(QGIS::Core UNKNOWN IMPORTED)
  set_target_properties(QGIS::Core PROPERTIES
    IMPORTED_LOCATION "${QGIS_CORE_LIBRARY}" INTERFACE_INCLUDE_DIRECTORIES "${QGIS_INCLUDE_DIR}")
endif()
