add_subdirectory(engine_alone)
if(MINGW) # there is no Qt to cross-compile against
  return()
endif()

find_package(${AIRPORTRISK_QT} REQUIRED COMPONENTS Test)

# The literal method, which the engine is compared with. It is slow, so it is always optimised and never sanitized.
add_library(reference STATIC reference/reference.cpp reference/track.cpp)
target_compile_options(reference PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O2 -fno-sanitize=all>)
target_include_directories(reference PUBLIC "${PROJECT_SOURCE_DIR}")

add_library(test_support STATIC support/scenarios.cpp support/synthetic_tracks.cpp support/test_registry.cpp)
target_link_libraries(test_support PUBLIC engine reference Qt::Test)

# These compare many random or large cases. All other C++ tests have the label quick.
set(slow_tests alignment_test cases_test decreed_zones_test long_logs_test random_airports_test random_decrees_test
  random_drawings_test rearranged_traffic_test room_for_growth_test sensitivity_test smoothing_test stylize_test
  track_files_test weather_envelope_test weather_years_test zone_audit_test)

# Builds one program from the *_test.cpp files in a folder, with a CTest test for each file. The other arguments are
# the libraries to link.
function(add_test_program folder)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  add_executable(${folder}_tests ${folder}/main.cpp ${files})
  target_include_directories(${folder}_tests SYSTEM PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/moc")
  target_compile_options(${folder}_tests PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>) # compiles much faster
  target_link_libraries(${folder}_tests PRIVATE ${ARGN})
  foreach(file IN LISTS files)
    get_filename_component(name "${file}" NAME_WE)
    qt_generate_moc("${file}" moc/${name}.moc) # AUTOMOC overlooks a file that is added to a configured build
    target_sources(${folder}_tests PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/moc/${name}.moc")
    add_test(NAME ${name} COMMAND ${folder}_tests ${name})
    set_tests_properties(${name} PROPERTIES LABELS ${folder})
    if(name IN_LIST slow_tests)
      set_tests_properties(${name} PROPERTIES COST 10)
    else()
      set_property(TEST ${name} APPEND PROPERTY LABELS quick)
    endif()
  endforeach()
endfunction()

add_test_program(engine test_support)
target_precompile_headers(engine_tests PRIVATE <QTest> <random>)
if(NOT AIRPORTRISK_PLUGIN)
  return()
endif()

# Starts QGIS with the provider, for the tests of the algorithms and for the benchmarks.
add_library(workspace OBJECT algorithms/workspace.cpp ../plugin/models.cpp ../plugin/provider.cpp)
target_link_libraries(workspace PUBLIC algorithms test_support)
target_compile_definitions(workspace PRIVATE QGIS_PREFIX="${qgis_prefix}" SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
add_test_program(algorithms workspace algorithms)
target_sources(algorithms_tests PRIVATE algorithms/random_airport.cpp fuzz/targets.cpp)
target_precompile_headers(algorithms_tests PRIVATE <QTest> <qgsprocessingalgorithm.h> <qgsproject.h> <qgsvectorlayer.h>)

# Only tools/fuzz configures a build with this flag.
if(CMAKE_CXX_FLAGS MATCHES fuzzer-no-link)
  file(GLOB_RECURSE parsers CONFIGURE_DEPENDS ../algorithms/tables/*.cpp)
  add_executable(fuzzer fuzz/fuzzer.cpp fuzz/targets.cpp ${parsers} ../algorithms/preparation/legs.cpp
    ../algorithms/scenario/draft.cpp ../algorithms/scenario/names.cpp ../algorithms/scenario/schema/choices.cpp
    ../algorithms/scenario/schema/input_table.cpp ../algorithms/scenario/buildings/building_uses.cpp
    ../algorithms/text.cpp)
  target_link_libraries(fuzzer PRIVATE engine QGIS::Core GDAL::GDAL Qt::Gui Qt::Widgets Qt::Xml Qt::Network ZLIB::ZLIB
    -fsanitize=fuzzer)
endif()

file(GLOB benchmark_sources CONFIGURE_DEPENDS benchmarks/*.cpp)
add_executable(benchmarks ${benchmark_sources})
target_link_libraries(benchmarks PRIVATE workspace algorithms)
target_precompile_headers(benchmarks PRIVATE <qgsprocessingalgorithm.h> <qgsproject.h>)

if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  return()
endif()

# These use the plugin from outside, with the Python that QGIS uses.
file(GLOB scripts CONFIGURE_DEPENDS integration/test_*.py)
foreach(script IN LISTS scripts)
  get_filename_component(name "${script}" NAME_WE)
  add_test(NAME ${name} COMMAND "${QGIS_PYTHON}" -B -m unittest ${name} WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/integration")
  list(APPEND outside_tests ${name})
endforeach()
add_test(NAME reference_is_current COMMAND "${QGIS_PYTHON}" -B "${PROJECT_SOURCE_DIR}/tools/reference.py" --check)
add_test(NAME translation_is_complete COMMAND "${PROJECT_SOURCE_DIR}/tools/translations" --check)
set_tests_properties(reference_is_current PROPERTIES ENVIRONMENT "BUILD_FOLDER=${PROJECT_BINARY_DIR}")

# With this library preloaded, a test fails if a result is renamed or removed while it is open, as it would on Windows.
add_library(watchful_system MODULE integration/watchful_system.cpp)
target_link_libraries(watchful_system PRIVATE ${CMAKE_DL_LIBS})
target_compile_options(watchful_system PRIVATE -fno-sanitize=all)
target_link_options(watchful_system PRIVATE -fno-sanitize=all LINKER:--as-needed)
set_tests_properties(${outside_tests} PROPERTIES FAIL_REGULAR_EXPRESSION "OPEN WHILE RENAMED"
  COST 20 # the long ones start first, so that no core is left idle at the end
 
  ENVIRONMENT "BUILD_FOLDER=${PROJECT_BINARY_DIR}"
  ENVIRONMENT_MODIFICATION "LD_PRELOAD=path_list_append:$<TARGET_FILE:watchful_system>") # after a sanitizer's runtime
