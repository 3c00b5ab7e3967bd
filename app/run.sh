#!/usr/bin/env bash
# Installs what is missing, builds Epure and opens its window. Arguments go to the program.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../resources/packaging/prepare.sh"

install_packages build
# The tests need packages of their own, which tests/run.sh installs.
if [ -f "$build_dir/CMakeCache.txt" ]; then configure; else configure -DEPURE_TESTS=OFF; fi
build epure epure-cli
exec "$build_dir/bin/epure" "$@"
