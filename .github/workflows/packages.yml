# Builds and tests the plugin for each platform, and merges the ZIPs into one. This workflow has never been run.
#
# A tag v* publishes that ZIP as a release, with its plugins.xml. A library fits one patch release of QGIS, and those
# come monthly. So every night the latest release is built for each QGIS that its ZIP lacks, and the ZIP is replaced.
#
# Only artifacts named part-* are merged. The loader chooses a library by QGIS version, Qt, system and processor, and
# cannot tell distributions apart; a library that another distribution would choose is named separate-*.
name: Packages

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:
  schedule:
    - cron: "17 3 * * *"

permissions:
  contents: read

concurrency:
  group: packages-${{ github.event_name }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  plan:
    name: What is there
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    outputs:
      release: ${{ steps.look.outputs.release }} # the tag to publish under, if any
      published: ${{ steps.look.outputs.published }} # the libraries that need not be built
    steps:
      - id: look
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          if [[ $GITHUB_EVENT_NAME == schedule ]]; then
            release=$(gh release view --json tagName --jq .tagName)
            gh release download "$release" --pattern 'airportrisk.*.zip' --output published.zip
            libraries=$(unzip -Z1 published.zip 'airportrisk/lib/*' | cut -d/ -f3 | sort -u | xargs)
            printf 'release=%s\npublished=%s\n' "$release" "$libraries" >>"$GITHUB_OUTPUT"
          elif [[ $GITHUB_REF_TYPE == tag ]]; then
            echo "release=$GITHUB_REF_NAME" >>"$GITHUB_OUTPUT"
          fi
      - if: github.event_name == 'schedule'
        uses: actions/upload-artifact@v4
        with:
          name: part-published
          path: published.zip

  lint:
    name: Linters
    if: github.event_name != 'schedule' # that builds a release, which has passed them
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    container:
      image: debian:12
    env:
      LANG: C.UTF-8
    steps:
      - uses: actions/checkout@v4
      - run: tools/build
      - run: tools/lint
      - run: tools/lint-workflows

  linux:
    name: ${{ matrix.image }}
    needs: plan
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
      PUBLISHED: ${{ needs.plan.outputs.published }}
    steps:
      - uses: actions/checkout@v4
        with:
          ref: ${{ needs.plan.outputs.release }}
      - name: Build and test, unless there is a library for this QGIS
        shell: bash
        run: |
          apt-get update
          version=$(apt-cache policy libqgis-dev | sed -n 's/.*Candidate: \([0-9.]*\).*/\1/p')
          [[ $PUBLISHED == *"qgis-$version-qt"?"-linux-x86_64"* ]] || tools/test
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.artifact }}
          path: build/airportrisk-*.zip
          if-no-files-found: ${{ needs.plan.outputs.published && 'ignore' || 'error' }}

  windows:
    name: Windows, ${{ matrix.package }}
    needs: plan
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
        with:
          ref: ${{ needs.plan.outputs.release }}
      - run: ./tools/build-windows.ps1 -Package ${{ matrix.package }} -Published "$env:PUBLISHED"
        shell: powershell
        env:
          PUBLISHED: ${{ needs.plan.outputs.published }}
      - uses: actions/upload-artifact@v4
        with:
          name: part-windows-${{ matrix.package }}
          path: build-windows/airportrisk-*.zip
          if-no-files-found: ${{ needs.plan.outputs.published && 'ignore' || 'error' }}

  # The app from qgis.org has no headers, so this is built for conda-forge's QGIS and fits no other.
  macos:
    name: macOS, conda-forge
    if: github.event_name != 'schedule'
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
    name: Merge and publish
    needs: [plan, lint, linux, windows]
    # At night, one QGIS that fails to build must not hold the libraries for the others back.
    if: >-
      !cancelled() && needs.plan.result == 'success' &&
      (github.event_name == 'schedule' || !contains(needs.*.result, 'failure'))
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      RELEASE: ${{ needs.plan.outputs.release }}
    steps:
      - uses: actions/checkout@v4
        with:
          ref: ${{ needs.plan.outputs.release }}
      - uses: actions/download-artifact@v4
        with:
          pattern: part-*
          path: parts
      - name: Merge the ZIPs, with a plugins.xml for the files of a release
        run: |
          releases="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY/releases"
          url="$releases/latest/download"
          if [[ $RELEASE ]]; then url="$releases/download/$RELEASE"; fi
          mapfile -t parts < <(find parts -name '*.zip')
          python3 tools/merge.py --url "$url" merged "${parts[@]}"
      - uses: actions/upload-artifact@v4
        with:
          name: airportrisk
          path: merged
          if-no-files-found: error
      - name: Publish, if there is a new library
        if: needs.plan.outputs.release
        run: |
          if [[ $(find parts -name 'airportrisk-*.zip') ]]; then
            gh release view "$RELEASE" >/dev/null || gh release create "$RELEASE" --verify-tag --notes-from-tag
            gh release upload "$RELEASE" merged/* --clobber
          fi
