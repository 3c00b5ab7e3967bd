#!/usr/bin/env bash
# Installs what is missing, builds everything and runs all tests without a display. Arguments go to ctest.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../resources/packaging/prepare.sh"

install_packages build test
configure -DEPURE_TESTS=ON
build
ctest --test-dir "$build_dir" --output-on-failure --no-tests=error --parallel "$(getconf _NPROCESSORS_ONLN)" "$@"
