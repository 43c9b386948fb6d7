# Builds and tests the plugin for each platform, and merges the ZIPs into one. This workflow has never been run.
# Only artifacts named part-* are merged. The loader chooses a library by QGIS version, Qt, system and processor, and
# cannot tell distributions apart; a library that another distribution would choose is named separate-*.
name: Packages

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: packages-${{ github.ref }}
  cancel-in-progress: true

jobs:
  linux:
    name: ${{ matrix.image }}
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    continue-on-error: ${{ matrix.image == 'debian:unstable' }} # its packages are at times not installable
    strategy:
      fail-fast: false
      matrix:
        include:
          - image: debian:12
            artifact: part-debian-12
          - image: debian:13
            artifact: part-debian-13
          # qgis.org offers the same QGIS version for older systems, whose libraries are too old for this build.
          - image: debian:unstable
            artifact: separate-debian-unstable
    container:
      image: ${{ matrix.image }}
      options: --init
    env:
      LANG: C.UTF-8
    steps:
      - uses: actions/checkout@v4
      - run: tools/test
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.artifact }}
          path: build/airportrisk-*.zip
          if-no-files-found: error

  windows:
    name: Windows, ${{ matrix.package }}
    runs-on: windows-2022 # OSGeo4W builds with Visual Studio 2022, and a newer compiler may need a newer runtime
    timeout-minutes: 180
    strategy:
      fail-fast: false
      matrix:
        package: [qgis-ltr, qgis]
    steps:
      - name: Keep line ends, since the files that the ZIPs share must be equal
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - run: ./tools/build-windows.ps1 -Package ${{ matrix.package }}
        shell: powershell
      - uses: actions/upload-artifact@v4
        with:
          name: part-windows-${{ matrix.package }}
          path: build-windows/airportrisk-*.zip
          if-no-files-found: error

  # The app from qgis.org has no headers, so this is built for conda-forge's QGIS and fits no other.
  macos:
    name: macOS, conda-forge
    runs-on: macos-15
    timeout-minutes: 120
    defaults:
      run:
        shell: bash -leo pipefail {0} # a login shell activates the environment
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          environment-name: build
          condarc: |
            channels: [conda-forge]
          create-args: >-
            qgis cxx-compiler cmake ninja llvm-openmp libhwy libboost-devel nlohmann_json sqlite zlib markdown
      - name: Build
        run: |
          core="$CONDA_PREFIX/lib/libqgis_core.dylib"
          libraries=$(otool -L "$core")
          qt=Qt5
          if [[ $libraries == *Qt6Core* ]]; then qt=Qt6; fi
          cmake -S . -B build -G Ninja -DCMAKE_PREFIX_PATH="$CONDA_PREFIX" -DCMAKE_FIND_FRAMEWORK=LAST \
            -DAIRPORTRISK_QT="$qt" -DQGIS_PYTHON="$CONDA_PREFIX/bin/python" \
            -DQGIS_INCLUDE_DIR="$CONDA_PREFIX/include/qgis" -DQGIS_CORE_LIBRARY="$core"
          cmake --build build -- -k 0
      - name: Run the C++ tests, as the others assume Linux
        run: ctest --test-dir build -R '_test$' --parallel 3 --timeout 900 --output-on-failure --no-tests=error
      - uses: actions/upload-artifact@v4
        with:
          name: separate-macos-conda-forge
          path: build/airportrisk-*.zip
          if-no-files-found: error

  merge:
    name: Merge
    needs: [linux, windows]
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          pattern: part-*
          path: parts
      - name: Merge the ZIPs, with a plugins.xml for the files of a release
        run: |
          releases="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY/releases"
          url="$releases/latest/download"
          if [[ $GITHUB_REF_TYPE == tag ]]; then url="$releases/download/$GITHUB_REF_NAME"; fi
          python3 tools/merge.py --url "$url" merged parts/*/*.zip
      - uses: actions/upload-artifact@v4
        with:
          name: airportrisk
          path: merged
          if-no-files-found: error
