# shellcheck shell=bash
# What tests/run, tests/audit, tests/bench and the bats files need from the host. They set ROOT and
# SOURCES first.

# install_packages LIST...: installs those Debian packages in the lists that are missing.
install_packages() {
    local package missing=() as_root=()
    while read -r package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
            missing+=("$package")
    done < <(sed -e 's/ *#.*//' -e '/^$/d' "$@" | sort -u)
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get -qq update
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get -qq install --no-install-recommends "${missing[@]}" >&2
}

# debian_source PACKAGE: prints the path of its tarball (see tests/debian-sources), fetched once.
debian_source() {
    local hash place
    read -r hash place < <(grep -F "/$1/" "$ROOT/tests/debian-sources") || return
    [[ -f $SOURCES/${place##*/} ]] ||
        sh "$ROOT/packaging/fetch.sh" "$place" "$hash" "$SOURCES" >&2 || return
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
