# shellcheck shell=bash
# What every bats file shares. tests/run makes one build and names it in HEXROOT_BUILD; a bats file
# run alone uses build/.
# shellcheck disable=SC2034 # the variables are for the files that load this one

bats_require_minimum_version 1.5.0

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
BUILD=${HEXROOT_BUILD:-$ROOT/build}
SOURCES=${HEXROOT_SOURCES:-$ROOT/sources}

# shellcheck source=tests/host.bash
source "$ROOT/tests/host.bash"

# contains TEXT PART: fails, and shows both, unless PART is in TEXT.
contains() {
    [[ $1 == *"$2"* ]] && return
    printf 'expected to find: %s\nin: %s\n' "$2" "$1" >&2
    return 1
}

# capped COMMAND...: runs it with 512 MB of address space, a 1 MB stack and 10 s of processor time.
capped() {
    (ulimit -v 524288 -s 1024 -t 10 && exec "$@")
}

# user_directory: prints a new directory that as_user can reach and write. bats removes it.
user_directory() {
    local directory
    directory=$(mktemp -d "$BATS_RUN_TMPDIR/user.XXXXXX")
    chmod a+x "$BATS_RUN_TMPDIR"
    chmod a+rwx "$directory"
    echo "$directory"
}
