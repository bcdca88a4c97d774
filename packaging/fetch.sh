#!/bin/sh
# Gets one file of Debian's source archive. It tries MIRROR, then the mirrors that apt is set up to
# use, then each ADDRESS. MIRROR may also be a plain folder of files, on a server or on this machine.
# The file appears in DIRECTORY only once it is whole and has the expected hash. What went wrong is
# printed only if nothing served, and never with a password.
#
# Usage: fetch.sh [--progress SIZE] PATH_ON_MIRROR SHA256 DIRECTORY [MIRROR [ADDRESS...]]
set -u

size=''
[ "$1" != --progress ] || { size=$2 && shift 2; }
place=$1 hash=$2 directory=$3 mirror=${4-}
shift $(($# < 4 ? 3 : 4))
case $directory in /*) ;; *) directory=$PWD/$directory ;; esac
name=${place##*/}
partial=$directory/.$name.$$.partial
apt_helper=/usr/lib/apt/apt-helper
faults='' meter=''

have() {
    command -v "$1" >/dev/null
}

# Remembers a fault, without the "user:password@" of any address in it.
add_fault() {
    faults="$faults$(printf 'fetch.sh: %s\n' "$1" | sed -e 's|://.*@|://|' -e 's|[^ ]*:[^ ]*@||')
"
    return 1
}

apt_mirrors() {
    have apt-get || return 0
    # shellcheck disable=SC2016 # apt expands the field
    apt-get indextargets -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache= \
        --no-release-info --format '$(REPO_URI)' 2>/dev/null | awk '!seen[$0]++'
}

# local_path URL: the path that a file: address names, with each %XX decoded.
local_path() {
    rest=${1#file:}
    rest=${rest#//localhost}
    while :; do
        case $rest in
        %[0-9a-fA-F][0-9a-fA-F]*)
            printf '%b' "\\0$(printf %o "0x$(printf %.2s "${rest#%}")")"
            rest=${rest#???}
            ;;
        ?*)
            printf %s "${rest%"${rest#?}"}"
            rest=${rest#?}
            ;;
        *) return ;;
        esac
    done
}

# download URL PROGRAM...: to $partial, with the first of the programs that is installed.
download() {
    url=$1
    shift
    for program; do
        have "$program" || continue
        case $program in
        apt-get)
            [ -x $apt_helper ] || continue
            $apt_helper -qq -o APT::Sandbox::User=root download-file "$url" "$partial.apt" &&
                cat "$partial.apt" >"$partial" # for a local mirror, apt makes only a link
            ;;
        curl)
            curl --fail --silent --show-error --location --globoff --connect-timeout 60 \
                --speed-time 60 --output "$partial" --url "$url"
            ;;
        wget)
            # BusyBox's wget has no --version, and some builds of it crash on a time limit.
            limits='--tries=1 --timeout=60 --no-http-keep-alive'
            wget --version >/dev/null 2>&1 || limits=''
            # shellcheck disable=SC2086 # it is several words or none
            wget -q $limits -O "$partial" -- "$url"
            ;;
        esac
        return
    done
    echo "found none of apt, curl and wget"
    return 1
}

# copy ADDRESS PROGRAM...: to $partial, from a URL or a path.
copy() {
    remove_partial
    case $1 in
    file:*) cat -- "$(local_path "$1")" >"$partial" ;;
    *://* | mirror+file:* | copy:*) download "$@" ;;
    *) cat -- "$1" >"$partial" ;;
    esac
}

# try ADDRESS PROGRAM...: ends the script if the address has the right file.
try() {
    if ! reason=$(copy "$@" 2>&1 </dev/null); then
        case $1 in
        *:*@*) reason="(the reason is not shown, as it might repeat the password)" ;;
        esac
        add_fault "could not download $1${reason:+
$(printf '%s\n' "$reason" | sed 's/^/    /')}"
        return
    fi
    actual=$(sha256sum <"$partial") || exit
    [ "${actual%% *}" = "$hash" ] || add_fault "$1 has SHA-256 ${actual%% *}, not $hash" || return
    mv "$partial" "$directory/$name"
    exit
}

# try_mirror URL PATH...: apt's own downloader comes first, for apt's proxies and credentials.
try_mirror() {
    base=${1%/}
    shift
    for path; do
        try "$base/$path" apt-get curl wget
    done
}

# Shows on the terminal, once a second, how much has arrived.
show_progress() {
    while sleep 1 2>/dev/null && kill -0 $$ 2>/dev/null; do
        bytes=$({ wc -c <"$partial" || wc -c <"$partial.apt" || echo 0; } 2>/dev/null)
        printf '\r%s: %3d%%' "$name" $((bytes * 100 / size)) >&2
    done
}

stop_progress() {
    [ -n "$meter" ] || return 0
    kill "$meter"
    wait "$meter" 2>/dev/null
    printf "\\r%$((${#name} + 6))s\\r" '' >&2
    meter=''
}

remove_partial() {
    rm -f "$partial" "$partial.apt" "$partial.apt.FAILED"
}

hash=$(printf %s "$hash" | tr A-F a-f)
mkdir -p "$directory" || exit
trap 'stop_progress; remove_partial' EXIT
trap 'stop_progress; echo "fetch.sh: interrupted" >&2; exit 1' HUP INT TERM
true >"$partial" || exit
if [ -n "$size" ] && [ -t 2 ]; then
    show_progress >/dev/null &
    meter=$!
fi

# Ubuntu keeps in "universe" much of what Debian keeps in "main".
on_ubuntu=pool/universe/${place#pool/main/}
[ -z "$mirror" ] || try_mirror "$mirror" "$place" "$on_ubuntu" "$name"
set -f
for apt_mirror in $(apt_mirrors); do
    try_mirror "$apt_mirror" "$place" "$on_ubuntu"
done
for address; do
    try "$address" curl wget apt-get
done

stop_progress
[ -n "$faults" ] || add_fault "apt knows no mirror: name one with --mirror"
printf %s "$faults" >&2
exit 1
