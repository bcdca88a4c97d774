#!/bin/sh
# Downloads one file from a Debian mirror: the one given, or else those that apt is set up to use.
# The file appears in DIRECTORY only once it is whole and has the expected hash.
#
# Usage: fetch.sh PATH_ON_MIRROR SHA256 DIRECTORY [MIRROR]
set -u

place=$1 hash=$2 directory=$3 mirror=${4-}
case $directory in /*) ;; *) directory=$PWD/$directory ;; esac
target=$directory/${place##*/}
partial=$target.$$.partial
apt_helper=/usr/lib/apt/apt-helper

complain() {
    printf 'fetch.sh: %s\n' "$1" >&2
    return 1
}

have() {
    command -v "$1" >/dev/null
}

mirrors() {
    if [ -n "$mirror" ]; then
        printf '%s\n' "$mirror"
    elif have apt-get; then
        # shellcheck disable=SC2016 # apt expands the field
        apt-get indextargets -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache= \
            --no-release-info --format '$(REPO_URI)' | awk '!seen[$0]++'
    fi
}

# apt's own downloader comes first: it honours apt's proxies and credentials.
download() {
    rm -f "$partial"
    if have apt-get && [ -x $apt_helper ]; then
        $apt_helper -qq -o APT::Sandbox::User=root download-file "$1" "$partial"
    elif have curl; then
        curl --fail --silent --show-error --location --globoff --output "$partial" --url "$1"
    elif have wget; then
        wget -q -t 1 -O "$partial" -- "$1"
    else
        complain "found none of apt, curl and wget"
    fi </dev/null
}

fetch_from() {
    download "${1%/}/$place" || complain "could not download ${1%/}/$place" || return
    actual=$(sha256sum <"$partial") || return
    [ "${actual%% *}" = "$hash" ] ||
        complain "${1%/}/$place has SHA-256 ${actual%% *}, not $hash" || return
    mv "$partial" "$target"
}

hash=$(printf %s "$hash" | tr A-F a-f)
mkdir -p "$directory" || exit
trap 'rm -f "$partial" "$partial.FAILED"' EXIT
trap 'complain interrupted; exit 1' HUP INT TERM
bases=$(mirrors)
[ -n "$bases" ] || complain "apt knows no mirror: name one with --mirror" || exit
printf '%s\n' "$bases" | while read -r base || exit; do
    fetch_from "$base" && exit
done
