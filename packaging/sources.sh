#!/bin/sh
# Sees to it that the sources folder holds what a step needs, going by the table in sources.txt.
# bootstrap.sh runs this, and passes its options in the environment:
#
#     until, sources, mirror, verbosity   as for bootstrap.sh
#     offline=yes                         download nothing, and say how to get what is missing
#     check=yes                           check the hashes of the files that are already there
#
# With HEXROOT_MIRRORS_ONLY=1, the table's lasting addresses are never contacted.
# shellcheck disable=SC2317 # each_file calls the functions that it is given
set -fu
: "${until:?}" "${sources:?}" "${mirror?}" "${verbosity:?}" "${offline:?}" "${check:?}"
here=${0%/*}

fail() {
    printf 'bootstrap.sh: %s\n' "$1" >&2
    exit 1
}

note() {
    [ "$verbosity" = quiet ] || printf '%s\n' "$1"
}

# is_needed STEP: whether the run gets as far as that step.
is_needed() {
    case $until:$1 in
    gcc:* | shell:shell | shell:tcc0 | toolchain:tcc0 | tcc0:tcc0) ;;
    *) return 1 ;;
    esac
}

# Prints the table, which may have been saved with a byte-order mark and carriage returns.
table() {
    tr -d '\357\273\277' <"$here/sources.txt" | tr '\r' '\n'
    printf '\nname\n' # each "name" ends the entry before it
}

# Reads the table, and prints "NAME SIZE SHA256 ADDRESS..." for each file that the run needs.
select_needed() {
    name=''
    while read -r key value; do
        case $key in
        name)
            [ -z "$name" ] || print_if_needed
            name=$value step='' folder='' size='' hash='' addresses=''
            ;;
        step) step=$value ;;
        folder) folder=$value ;;
        size) size=$value ;;
        sha256) hash=$value ;;
        address) addresses="$addresses $value" ;;
        licence | '#'* | '') ;;
        *) fail "packaging/sources.txt: unknown field $key" ;;
        esac
    done
}

print_if_needed() {
    if [ -z "$step" ] || [ -z "$size" ] || [ ${#hash} -ne 64 ]; then
        fail "packaging/sources.txt: $name needs a step, a size and a sha256"
    fi
    is_needed "$step" || return 0
    [ -z "$folder" ] || [ ! -d "$sources/$folder" ] || return 0
    printf '%s\n' "$name $size $hash $addresses"
}

# each_file FUNCTION: calls it with the words of each line of $files. Fails if any call does.
each_file() {
    result=0
    old_ifs=$IFS IFS='
'
    for line in $files; do
        IFS=$old_ifs
        # shellcheck disable=SC2086 # it is split into its words
        "$1" $line || result=1
    done
    IFS=$old_ifs
    return $result
}

megabytes() {
    tenths=$((($1 + 50000) / 100000))
    echo "$((tenths / 10)).$((tenths % 10)) MB"
}

# place NAME: its path on a Debian mirror.
place() {
    printf 'pool/main/%.1s/%s/%s\n' "$1" "${1%%_*}" "$1"
}

# The functions below are for each_file, and take NAME SIZE SHA256 ADDRESS...

check_if_present() {
    [ -e "$sources/$1" ] || return 0
    actual=$(sha256sum <"$sources/$1") || return
    [ "${actual%% *}" != "$3" ] || return 0
    printf '%s\n' "$1 does not match its pin" "  expected $3" "  actual   ${actual%% *}" >&2
    return 1
}

print_if_missing() {
    [ -e "$sources/$1" ] || printf '%s\n' "$*"
}

announce() {
    note "  $1 ($(megabytes "$2"))"
}

add_to_total() {
    total=$((total + $2))
}

download() {
    name=$1 size=$2 hash=$3
    shift 3
    [ -z "${HEXROOT_MIRRORS_ONLY-}" ] || set --
    set -- "$(place "$name")" "$hash" "$sources" "$mirror" "$@"
    [ "$verbosity" = quiet ] || set -- --progress "$size" "$@"
    sh "$here/fetch.sh" "$@"
}

describe() {
    printf '%s\n' "Missing: $1" "  size     $2 bytes" "  SHA-256  $3" \
        "  on a Debian mirror at  $(place "$1")" >&2
    shift 3
    for address; do
        printf '  or at  %s\n' "$address" >&2
    done
}

trap 'exit 1' INT TERM
[ -s "$here/sources.txt" ] || fail "$here/sources.txt is missing or empty"
files=$(table | select_needed) || exit
if [ "$check" = yes ]; then
    each_file check_if_present || fail "replace or delete what does not match, in $sources"
fi

files=$(each_file print_if_missing)
if [ -n "$files" ] && [ "$offline" = no ]; then
    total=0
    each_file add_to_total
    note "Downloading $(megabytes $total) to $sources:"
    each_file announce
    each_file download
    files=$(each_file print_if_missing)
fi

[ -n "$files" ] || exit 0
each_file describe
fail "put what is missing in $sources, or name its folder with --sources"
