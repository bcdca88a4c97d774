#!/bin/sh
# inside.sh RECIPE JOBS
# Runs a recipe inside the sealed root, which holds:
#
#     /usr           the results of the steps that it uses, one over the other (read-only)
#     /step/tarballs its tarballs, and /step/ours, its files from stage4 (read-only)
#     /step/src      what it has unpacked (read-only)
#     /step/work     the working directory
#     /step/out      where it installs its result, which is the folder usr in there
set -eu
recipe=$1 jobs=$2

export PATH=/usr/bin LC_ALL=C TZ=UTC0 SOURCE_DATE_EPOCH=0
umask 022
ours=/step/ours src=/step/src out=/step/out
files=''

# unpack NAME [TAR_OPTION...]: makes $src/NAME of the tar file on standard input.
unpack() {
    folder=$src/$1
    shift
    mkdir "$folder"
    tar -x -o -C "$folder" --strip-components 1 "$@"
    chmod -R a-w "$folder"
}

# contents PREFIX: prints the tarball whose name starts so, without its compression.
contents() {
    set -- /step/tarballs/"$1"*
    case $1 in
    *.gz) zcat "$1" ;;
    *.bz2) bzcat "$1" ;;
    *.xz) xzcat "$1" ;;
    esac
}

# shellcheck source=/dev/null
. "$ours/$recipe"
for file in $files; do
    # shellcheck source=/dev/null
    case $file in packages/*.sh) . "$ours/$file" ;; esac
done

cd /step/work
set -x -o pipefail
build
