# A QGIS from conda-forge with all that the plugin's build needs. tools/conda makes it, and picks the version of QGIS.
name: airportrisk
channels:
  - conda-forge
  - nodefaults
dependencies:
  - qgis
  - cxx-compiler
  - cmake
  - ninja
  - libboost-devel
  - libhwy
  - nlohmann_json
  - sqlite
  - zlib
  - markdown
