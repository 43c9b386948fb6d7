# The built-in parameter sets are compiled in, so that a run cannot miss or mix up a file.
file(GLOB sets CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/metadata/parameters/*.json")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sets})
foreach(set IN LISTS sets)
  file(READ "${set}" json)
  string(APPEND literals "R\"json(${json})json\",\n")
endforeach()
file(CONFIGURE OUTPUT generated/built_in_sets.h @ONLY
  CONTENT "#pragma once\n#include <array>\ninline constexpr std::array builtInSetJson{\n@literals@};\n")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(engine STATIC ${sources})
set_source_files_properties(risk/sampling/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # it includes itself
target_include_directories(engine PUBLIC "${PROJECT_SOURCE_DIR}" PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")
target_link_libraries(engine PUBLIC OpenMP::OpenMP_CXX hwy::hwy PRIVATE Boost::headers GEOS::geos_c nlohmann_json::nlohmann_json)
# GCC stores a Point's halves apart and loads them as one, which stalls every small function that takes one.
target_compile_options(engine PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-tree-slp-vectorize>)
