#!/bin/sh
# Downloads one file from a Debian mirror: the one given, or else those that apt is set up to use.
# The file appears in DIRECTORY only once it is whole and has the expected hash.
#
# Usage: fetch.sh PATH_ON_MIRROR SHA256 DIRECTORY [MIRROR]
set -eu

place=$1 hash=$2 directory=$3 mirror=${4-}
target=$directory/${place##*/}
partial=$target.$$.partial

# apt's own downloader honours its proxies and credentials, and needs no deb-src entry.
apt_mirrors() {
    # shellcheck disable=SC2016 # apt expands the field
    apt-get indextargets --no-release-info --format '$(REPO_URI)' | awk '!seen[$0]++'
}

mkdir -p -- "$directory"
trap 'rm -f -- "$partial" "$partial.FAILED"' EXIT
for base in ${mirror:-$(apt_mirrors)}; do
    if /usr/lib/apt/apt-helper -qq -o APT::Sandbox::User=root \
        download-file "${base%/}/$place" "$partial" "SHA256:$hash"; then
        mv -- "$partial" "$target"
        exit 0
    fi
done
exit 1
