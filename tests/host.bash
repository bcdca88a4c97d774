# shellcheck shell=bash
# What tests/run, tests/audit, tests/bench and the bats files need from the host. They set ROOT and
# SOURCES first.

# shellcheck source=tests/runner/packages.bash
source "$ROOT/tests/runner/packages.bash"

# Tarballs come only from $HEXROOT_MIRROR, if it is set, and from apt's mirrors.
export HEXROOT_MIRRORS_ONLY=1

# fetch_sources STEP: gets the tarballs that "bootstrap.sh --until STEP" needs, into $SOURCES.
fetch_sources() {
    "$ROOT/bootstrap.sh" --quiet --fetch-only --until "$1" --sources "$SOURCES" \
        ${HEXROOT_MIRROR:+--mirror "$HEXROOT_MIRROR"}
}

# debian_source PACKAGE: prints the path of its tarball (see tests/debian-sources), fetched once.
debian_source() {
    local hash place
    read -r hash place < <(grep -F "/$1/" "$ROOT/tests/debian-sources") || return
    [[ -f $SOURCES/${place##*/} ]] ||
        sh "$ROOT/packaging/fetch.sh" "$place" "$hash" "$SOURCES" "${HEXROOT_MIRROR-}" >&2 || return
    echo "$SOURCES/${place##*/}"
}

# as_user COMMAND...: runs it without root's privileges, as other projects' scripts must be.
as_user() {
    if ((EUID == 0)); then
        setpriv --reuid=65534 --regid=65534 --clear-groups "$@"
    else
        "$@"
    fi
}

# build_on_host OUTPUT COMPILER...: builds c89's source with another compiler, and host.c's memory.
build_on_host() {
    local source=$ROOT/stage3/c89
    local memory='void *allocate(long), *allocate_scratch(long), release_scratch(const void *);'
    sed "s|#include \"base/memory.c\"|$memory|" "$source/c89.c" |
        "${@:2}" -I"$source" -DC89_BASE="\"$source/base\"" "$ROOT/tests/stage3/c89/host.c" \
            -x c - -o "$1"
}
