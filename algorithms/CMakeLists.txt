file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)

# Icons, styles, aircraft lists, the example and the translation are compiled in as Qt resources.
file(GLOB resources CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}"
  "${PROJECT_SOURCE_DIR}/icons/*.svg" "${PROJECT_SOURCE_DIR}/metadata/styles/*"
  "${PROJECT_SOURCE_DIR}/metadata/aircraft/*.csv" "${PROJECT_SOURCE_DIR}/examples/lelystad/*.csv"
  "${PROJECT_SOURCE_DIR}/examples/models/*.model3")
foreach(resource IN LISTS resources)
  string(APPEND entries "<file alias=\"${resource}\">${PROJECT_SOURCE_DIR}/${resource}</file>\n")
endforeach()
set(catalogue "${PROJECT_SOURCE_DIR}/metadata/translations/nl.po")
add_custom_command(OUTPUT nl.qm DEPENDS "${catalogue}" COMMAND ${AIRPORTRISK_QT}::lconvert -i "${catalogue}" -o nl.qm VERBATIM)
string(APPEND entries "<file alias=\"nl.qm\">${CMAKE_CURRENT_BINARY_DIR}/nl.qm</file>\n")
file(CONFIGURE OUTPUT resources.qrc @ONLY CONTENT "<RCC><qresource prefix=\"/airportrisk\">\n@entries@</qresource></RCC>\n")
qt_add_resources(sources "${CMAKE_CURRENT_BINARY_DIR}/resources.qrc")

# An object library, because nothing refers to an algorithm but its own registration.
add_library(algorithms OBJECT ${sources})
target_compile_definitions(algorithms PUBLIC AIRPORTRISK_VERSION="${PROJECT_VERSION}")
target_link_libraries(algorithms PUBLIC engine QGIS::Core GDAL::GDAL Qt::Core Qt::Gui Qt::Widgets Qt::Xml Qt::Network
  Qt::PrintSupport Qt::Svg
  PRIVATE SQLite3::SQLite3 ZLIB::ZLIB)
target_precompile_headers(algorithms PRIVATE
  <qgsprocessingalgorithm.h> <qgsprocessingfeedback.h> <qgsprocessingutils.h> <qgsvectorfilewriter.h> <qgsvectorlayer.h>)

# QGIS 3.22 installs these headers outside the folder in which its own headers look for them.
foreach(header IN ITEMS qgsscalebarrenderer.h qgsscalebarsettings.h)
  file(CONFIGURE OUTPUT mended/scalebar/${header} CONTENT "#include <${header}>\n")
endforeach()
set_source_files_properties(study/map_layout.cpp PROPERTIES INCLUDE_DIRECTORIES "${CMAKE_CURRENT_BINARY_DIR}/mended")
