#!/bin/sh
# Gets the tarballs and runs the four commands at the top of bootstrap.plan, which does the rest.
# From the seed's first run on, this script runs no program of the host's.
set -u

usage() {
    printf '%s\n' \
        'Usage: bootstrap.sh [OPTION...]' \
        'Builds TinyCC and musl from a 228-byte seed, and on request goes on to GCC.' \
        '' \
        '  --until STEP        stop after asm, b, minic, c89, tcc0 or toolchain (the default),' \
        '                      or go on to shell or gcc' \
        '  --build-dir DIR     where all output goes (default: build, beside this script)' \
        '  --prefix DIR        install the result there, below DESTDIR if that is set' \
        '  --sources DIR       where the tarballs are kept (default: sources, beside this script)' \
        '  --mirror URL        look first in this Debian mirror, or in this folder of tarballs' \
        '  --offline           never download: print the addresses of a missing tarball' \
        '  --fetch-only        get and check the tarballs that --until needs, and build nothing' \
        '  --jobs N            compile N files at once (default: one for each processor)' \
        '  --update-checksums  rewrite the pins of what is built, and say which changed' \
        '  --quiet             print only errors' \
        '  --verbose           print each command too' \
        '  --help, --version'
}

fail() {
    printf 'bootstrap.sh: %s\n' "$@" >&2
    exit 1
}

note() {
    [ "$verbosity" = quiet ] || printf '%s\n' "$1"
}

# set_option --NAME or --NAME=VALUE
set_option() {
    value=${1#*=}
    case $value in
    '') fail "${1%=} needs a value" ;;
    /*) path=$value ;;
    *) path=$PWD/$value ;;
    esac
    case $1 in
    --build-dir=*) build=$path ;;
    --prefix=*) prefix=$path ;;
    --sources=*) sources=$path ;;
    --mirror=*) mirror=$value ;;
    --until=*) until=$value ;;
    --jobs=[1-9] | --jobs=[1-9][0-9] | --jobs=[1-9][0-9][0-9]) jobs=$value ;;
    --jobs=*) fail "--jobs takes a number from 1 to 999, not $value" ;;
    --offline) offline=yes ;;
    --fetch-only) fetch_only=yes ;;
    --update-checksums) checksums=update ;;
    --quiet | --verbose) verbosity=${1#--} ;;
    --help) usage && exit ;;
    --version) echo "Hexroot 1.0.0" && exit ;;
    *) fail "unknown option ${1##*@} (try --help)" ;; # before an @ there may be a password
    esac
}

# decode_seed: does the seed's job on its source.
decode_seed() (
    set -f
    while read -r line || [ -n "$line" ]; do
        for pair in ${line%%#*}; do
            case $pair in
            [0-9a-fA-F][0-9a-fA-F]) printf '%b' "\\0$(printf %o "0x$pair")" || exit ;;
            esac
        done
    done
)

# attempt PROGRAM SOURCE OUTPUT: runs it, and keeps its exit status in $status.
attempt() {
    [ "$verbosity" != verbose ] || printf '+ %s %s %s\n' "$@"
    "$@"
    status=$?
    return $status
}

# could_not_start: the last attempt's program was missing, or not allowed to run. Only trying shows
# that: BusyBox's "test -x" does not notice a noexec mount.
could_not_start() {
    [ "$status" -eq 126 ] || [ "$status" -eq 127 ]
}

# first_step PROGRAM SOURCE OUTPUT: seed and label have only an exit status to tell what went wrong.
first_step() {
    attempt "$@" && return
    if could_not_start; then
        fail "cannot run $1: is it on a noexec mount? Choose another --build-dir."
    elif ! printf '%8192s' '' 2>/dev/null >"$first/probe"; then # more than a disk block
        fail "cannot write $3: no space left on the device, disk quota exceeded, or no permission"
    fi
    fail "$1 failed on $2 with status $status"
}

script=$0
[ ! -h "$script" ] || script=$(readlink -f -- "$script")
tree=$(CDPATH='' cd -P -- "$(dirname -- "$script")" && pwd) || exit
build=$tree/build sources=$tree/sources prefix='' mirror='' offline=no fetch_only=no
until=toolchain jobs=0 checksums=check verbosity=normal
while [ $# -gt 0 ]; do
    case $1 in
    --build-dir | --prefix | --sources | --mirror | --until | --jobs)
        set_option "$1=${2-}"
        shift
        ;;
    *) set_option "$1" ;;
    esac
    shift
done
case $until in
toolchain | shell | gcc) ;;
asm | b | minic | c89 | tcc0) [ -z "$prefix" ] || fail "--prefix needs the toolchain" ;;
*) fail "--until takes asm, b, minic, c89, tcc0, toolchain, shell or gcc, not $until" ;;
esac
trap 'fail interrupted' INT TERM

if [ $fetch_only = no ]; then
    system=$(uname -sm)
    [ "$system" = "Linux x86_64" ] ||
        fail "Hexroot runs only on Linux for x86-64, and this is $system"
fi
[ "$until" != gcc ] || note "Building GCC needs 6 GB of disk, and 2 GB of memory for each job."

umask 022
until=$until sources=$sources mirror=$mirror offline=$offline check=$fetch_only \
    verbosity=$verbosity sh "$tree/packaging/sources.sh" || exit 1
[ $fetch_only = no ] || exit 0

# The plan locks the build directory. This lock covers the three commands before it.
# flock fails in silence if the lock is taken, and with a message if the file system has no locks.
first=$build/hexroot-first
mkdir -p "$first" || fail "cannot make the build directory $build"
exec 9<"$first"
if command -v flock >/dev/null && ! trouble=$(flock -n 9 2>&1) && [ -z "$trouble" ]; then
    fail "another build is running in $build"
fi

# The first try is silent. Its subshell keeps that silence from the trap above.
seed=$tree/stage0/seed
(attempt "$seed" "$tree/stage0/label.hex" "$first/label" 2>/dev/null)
status=$?
if [ $status -ne 0 ]; then
    if could_not_start; then
        note "stage0/seed is missing or cannot be run: decoding stage0/seed.hex with the shell"
        seed=$first/seed
        decode_seed <"$tree/stage0/seed.hex" >"$seed" || fail "cannot write $seed"
        chmod 755 "$seed" || exit
    fi
    first_step "$seed" "$tree/stage0/label.hex" "$first/label"
fi
first_step "$first/label" "$tree/stage0/asm.hex" "$first/asm"
first_step "$first/asm" "$tree/stage0/run.asm" "$first/run"
exec "$first/run" "$tree/bootstrap.plan" seed="$seed" build="$build" sources="$sources" \
    prefix="$prefix" destdir="${DESTDIR-}" until="$until" jobs="$jobs" checksums="$checksums" \
    verbosity="$verbosity"
