add_library(airportrisk MODULE entry_points.cpp provider.cpp)
target_link_libraries(airportrisk PRIVATE algorithms)
set_target_properties(airportrisk PROPERTIES LIBRARY_OUTPUT_DIRECTORY "$<1:${PLUGIN_FOLDER}>")

configure_file(__init__.py "${PLUGIN_FOLDER}/__init__.py" COPYONLY)
configure_file(../metadata/metadata.txt "${PLUGIN_FOLDER}/metadata.txt" @ONLY)
configure_file(../icons/airportrisk.svg "${PLUGIN_FOLDER}/airportrisk.svg" COPYONLY)
configure_file(../LICENSE "${PLUGIN_FOLDER}/LICENSE" COPYONLY)
