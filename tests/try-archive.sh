#!/usr/bin/env bash
# Unpacks the Linux archive in a minimal Debian that has no Qt and no fonts, and runs it there as an ordinary user, from
# a home folder with a Cyrillic name. It needs root and debootstrap, and keeps the system in FOLDER for the next time.
#
#     tests/try-archive.sh ARCHIVE bookworm|trixie FOLDER [PROGRAM [ARGUMENT...]]
#
# With a PROGRAM, epure or epure-cli, it runs that instead of its own trial.
set -euo pipefail
archive=$1 release=$2 system=$3
shift 3
home='/home/студент'
epure="$home/Мои программы/epure"

[ -x "$system/bin/sh" ] || debootstrap --variant=minbase "$release" "$system"
if [ ! "$system$epure/unpacked" -nt "$archive" ]; then
    rm -rf "$system$epure"
    mkdir -p "$system$epure"
    tar -xzf "$archive" -C "$system$epure" --strip-components=1
    touch "$system$epure/unpacked"
    chown -R 1000:1000 "$system$home"
fi

# The mount is private to this command. Without /proc, no program can learn which folder it is in.
as_student() {
    unshare --mount-proc="$system/proc" chroot --userspec=1000:1000 "$system" \
        env -i -C "$home" HOME="$home" LANG=C.UTF-8 DISPLAY="${DISPLAY:-}" "$epure/bin/$1" "${@:2}"
}
if [ $# -gt 0 ]; then
    as_student "$@"
    exit
fi

examples=$epure/share/epure/examples
as_student epure-cli solve "$examples/three-gears.epure" --lang ru
as_student epure-cli plot "$examples/three-gears.epure" --lang ru -o эпюры.png
as_student epure-cli draw "$examples/reducer.epure" --lang ru -o чертёж.pdf
for format in pdf docx; do
    as_student epure-cli report "$examples/three-gears-checked.epure" --lang ru -o "отчёт.$format"
done
pdffonts "$system$home/чертёж.pdf" | grep osifont
pdffonts "$system$home/отчёт.pdf" | grep LiberationSerif
echo "The archive works in $release. Its files are in $system$home."
