add_executable(regional_case regional_case.cpp)
target_link_libraries(regional_case PRIVATE engine nlohmann_json::nlohmann_json)
target_compile_options(regional_case PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>) # compiles much faster
add_test(NAME regional_case_test COMMAND regional_case "${PROJECT_SOURCE_DIR}/tests/cases/regional")
set_tests_properties(regional_case_test PROPERTIES LABELS "engine;quick")
