add_library(airportrisk MODULE entry_points.cpp models.cpp provider.cpp)
target_link_libraries(airportrisk PRIVATE algorithms)

# The Python loader picks the library that fits the running QGIS by the name of its folder. What other builds left in
# the plugin folder is removed, so that the loader cannot pick that.
string(TOLOWER "qgis-${QGIS_VERSION}-${AIRPORTRISK_QT}-${TARGET_PLATFORM}" build_name)
set(library_folder "${PLUGIN_FOLDER}/lib/${build_name}")
file(GLOB outdated "${PLUGIN_FOLDER}/lib/*" "${PLUGIN_FOLDER}/build.json" "${PLUGIN_FOLDER}/desktop.py"
  "${PLUGIN_FOLDER}/*airportrisk.so")
list(REMOVE_ITEM outdated "${library_folder}")
foreach(path IN LISTS outdated)
  file(REMOVE_RECURSE "${path}")
endforeach()
# $<1:...> keeps a multi-configuration generator from adding a folder such as Release.
set_target_properties(airportrisk PROPERTIES LIBRARY_OUTPUT_DIRECTORY "$<1:${library_folder}>" PREFIX ""
  BUILD_RPATH "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>")
include(ShippedLibraries)
ship_libraries("${library_folder}")
set(describe_build "${PROJECT_SOURCE_DIR}/cmake/DescribeBuild.cmake")
add_custom_command(TARGET airportrisk POST_BUILD VERBATIM
  COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${library_folder}" "-DGDAL_VERSION=${GDAL_VERSION}" -P "${describe_build}")

# The files that are copied into the plugin folder.
configure_file(../metadata/metadata.txt "${PLUGIN_FOLDER}/metadata.txt" @ONLY NEWLINE_STYLE LF)
set(files metadata.txt)
file(GLOB_RECURSE modules CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.py)
foreach(module IN LISTS modules)
  configure_file("${module}" "${PLUGIN_FOLDER}/${module}" COPYONLY)
  get_filename_component(folder "${module}" DIRECTORY)
  install(FILES "${module}" DESTINATION "share/qgis/python/plugins/airportrisk/${folder}")
endforeach()
list(TRANSFORM modules PREPEND "${PLUGIN_FOLDER}/")
file(GLOB models CONFIGURE_DEPENDS ../examples/models/*.model3)
foreach(source IN ITEMS ../icons/airportrisk.svg ../LICENSE ../metadata/THIRD-PARTY.txt ${models})
  get_filename_component(name "${source}" NAME)
  configure_file("${source}" "${PLUGIN_FOLDER}/${name}" COPYONLY)
  list(APPEND files "${name}")
endforeach()
list(TRANSFORM files PREPEND "${PLUGIN_FOLDER}/")

# The manual is made from docs/, and ships with the plugin.
set(manual "${PLUGIN_FOLDER}/help")
file(GLOB_RECURSE pages CONFIGURE_DEPENDS ../docs/*)
add_custom_command(OUTPUT "${manual}/index.html" DEPENDS ${pages} ../README.md ../CHANGELOG.md ../CONTRIBUTING.md
  ../tools/manual.py ../metadata/styles/manual.css
  COMMAND "${QGIS_PYTHON}" -B "${PROJECT_SOURCE_DIR}/tools/manual.py" "${manual}" VERBATIM)
add_custom_target(manual DEPENDS "${manual}/index.html")
add_dependencies(airportrisk manual)

# The archive for QGIS's "Install from ZIP".
set(zip "${PROJECT_BINARY_DIR}/airportrisk-${PROJECT_VERSION}-qgis${QGIS_VERSION_MAJOR}.${QGIS_VERSION_MINOR}-${TARGET_PLATFORM}.zip")
add_custom_command(OUTPUT "${zip}" DEPENDS airportrisk ${files} ${modules} "${manual}/index.html"
  WORKING_DIRECTORY "${PLUGIN_FOLDER}/.."
  COMMAND "${CMAKE_COMMAND}" -E tar cf "${zip}" --format=zip ${files} ${modules} "${manual}" "${library_folder}" VERBATIM)
add_custom_target(zip ALL DEPENDS "${zip}")

# The installation for all users, and a Debian package of it.
install(FILES ${files} DESTINATION share/qgis/python/plugins/airportrisk)
install(TARGETS airportrisk DESTINATION share/qgis/python/plugins/airportrisk/lib/${build_name})
# Installing changes the library's search path, and with that its checksum.
install(CODE "set(GDAL_VERSION ${GDAL_VERSION})
  set(FOLDER \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/share/qgis/python/plugins/airportrisk/lib/${build_name}\")
  include(\"${describe_build}\")")
install(DIRECTORY "${manual}" DESTINATION share/qgis/python/plugins/airportrisk)
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME qgis-plugin-airportrisk)
set(CPACK_PACKAGE_CONTACT "The Airport Risk contributors")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_RELEASE "qgis${QGIS_VERSION}")
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qgis, python3-qgis")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
