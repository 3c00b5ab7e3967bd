# Sourced by app/run.sh, tests/run.sh and the scripts in .ci.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build_dir=$root/build

# packages_of GROUP...: the packages under these headings of the list.
packages_of() {
    awk -v wanted=" $* " '
        /^\[/ { taken = index(wanted, " " substr($1, 2, length($1) - 2) " "); next }
        taken && /^[a-z]/ { print $1 }' "$root/resources/packaging/debian-packages.txt"
}

# install_packages GROUP...
install_packages() {
    local package missing=() as_root=()
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This system has no apt. Epure needs its equivalents of these Debian packages:" >&2
        packages_of "$@" | sed 's/^/  /' >&2
        return 0
    fi
    for package in $(packages_of "$@"); do
        dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    if [ "$(id -u)" -ne 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing: ${missing[*]}"
    "${as_root[@]}" apt-get update -qq || echo "The package index was not updated; trying the one at hand." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}"
}

# configure [CMAKE_OPTION...]: a folder that is already configured keeps its generator.
configure() {
    local generator=()
    if [ ! -f "$build_dir/CMakeCache.txt" ] && command -v ninja >/dev/null; then
        generator=(-G Ninja)
    fi
    cmake -S "$root" -B "$build_dir" --log-level=WARNING ${generator[@]+"${generator[@]}"} "$@"
}

# build [TARGET...]
build() {
    cmake --build "$build_dir" --parallel "$(getconf _NPROCESSORS_ONLN)" ${1:+--target} "$@"
}

# build_flags: every definition and include path of the configured build, one a line.
build_flags() {
    grep '"command"' "$build_dir/compile_commands.json" | sed 's/\\\\\\"/"/g' |
        grep -oE ' (-D|-I|-isystem )[^ ]+' | sed 's/^ //; s/^-isystem /-isystem/' | awk '!seen[$0]++'
}
