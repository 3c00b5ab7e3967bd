name: Windows

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  packages:
    runs-on: windows-2022
    env:
      VCPKG_DEFAULT_BINARY_CACHE: ${{ github.workspace }}\build-cache
    steps:
      - uses: actions/checkout@v4
      - uses: ilammy/msvc-dev-cmd@v1

      # vcpkg builds Qt from its sources, which takes hours, so the result is kept even if a later step fails.
      - uses: actions/cache/restore@v4
        with:
          path: build-cache
          key: vcpkg-${{ github.run_id }}
          restore-keys: vcpkg-
      - name: Get the font and the tools
        run: |
          New-Item -ItemType Directory -Force build-cache, build-fonts
          Invoke-WebRequest https://github.com/hikikomori82/osifont/raw/master/osifont.ttf -OutFile build-fonts/osifont.ttf
          choco install --yes --no-progress nsis unzip
          & "$env:CONDA\Scripts\conda.exe" create --yes --prefix build-tools --override-channels --channel conda-forge poppler ezdxf
      - name: Configure
        # The paths get forward slashes, since one of them ends up in a string of C++.
        run: >
          $here = "$pwd".Replace('\', '/');
          cmake -B build -G Ninja -DCMAKE_BUILD_TYPE=Release
          "-DCMAKE_TOOLCHAIN_FILE=$env:VCPKG_INSTALLATION_ROOT/scripts/buildsystems/vcpkg.cmake"
          "-DVCPKG_MANIFEST_DIR=$here/resources/packaging" -DVCPKG_MANIFEST_FEATURES=tests
          -DVCPKG_TARGET_TRIPLET=x64-windows-release -DVCPKG_HOST_TRIPLET=x64-windows-release
          "-DEPURE_FONT_DIR=$here/build-fonts" "-DEPURE_PYTHON=$here/build-tools/python.exe"
      - if: always()
        uses: actions/cache/save@v4
        with:
          path: build-cache
          key: vcpkg-${{ github.run_id }}

      - name: Build
        run: cmake --build build
      - name: Test
        # The tests paint off screen, where Qt finds fonts only in the one folder that it is told.
        run: |
          $qt = "$pwd\build\vcpkg_installed\x64-windows-release"
          Copy-Item $env:WINDIR\Fonts\arial*.ttf, $env:WINDIR\Fonts\times*.ttf, $env:WINDIR\Fonts\segoeui*.ttf build-fonts
          $env:QT_QPA_FONTDIR = "$pwd\build-fonts"
          $env:QT_PLUGIN_PATH = "$qt\Qt6\plugins"
          $env:PATH = "$qt\bin;$pwd\build-tools\Library\bin;$env:PATH"
          ctest --test-dir build --output-on-failure --parallel 4
      - name: Package
        # Chocolatey has a program of the same name, so CMake's is called through its target.
        run: cmake --build build --target package
      - uses: actions/upload-artifact@v4
        with:
          name: epure-windows
          path: |
            build/epure-*.exe
            build/epure-*.zip
          if-no-files-found: error
