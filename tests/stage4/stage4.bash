# shellcheck shell=bash
# What the tests of stage 4 share.

# shellcheck source=tests/environment/environment.bash
source "$(dirname "${BASH_SOURCE[0]}")/../environment/environment.bash"

# copy_tarballs FOLDER STEP: those that "--until STEP" needs, where any user can read them.
copy_tarballs() {
    local name
    fetch_sources "$2"
    mkdir -p -- "$1"
    while read -r _ name; do
        [[ ! -f $SOURCES/$name ]] || cp -L -- "$SOURCES/$name" "$1"
    done <"$ROOT/checksums/sources.sha256"
    chmod -R a+rX -- "$1"
}

# use_made_up_steps TREE BUILD: replaces the tree's recipes with three small ones, and pins those.
use_made_up_steps() {
    rm "$1"/stage4/steps/*
    cp "$ROOT"/tests/stage4/cases/steps/* "$1/stage4/steps"
    : >"$1/checksums/gcc.sha256"
    grep -E ' stage4/(enter|resources)$' "$ROOT/checksums/stage4.sha256" >"$1/checksums/stage4.sha256"
    fetch_sources gcc
    "$1/bootstrap.sh" --quiet --offline --sources "$SOURCES" --build-dir "$2" --until gcc \
        --update-checksums >/dev/null
}

# witness BUILD LIST: the host's sha256sum agrees with all pins of a list.
witness() {
    (cd -- "$1" && sha256sum --quiet --check "$ROOT/checksums/$2")
}

# manifest_is_true BUILD TREE SOURCES: the host's sha256sum agrees with each line of the manifest.
manifest_is_true() {
    local -A folders=(['program|builder|output']=$1 ['source|plan']=$2 [upstream]=$3)
    local roles
    for roles in "${!folders[@]}"; do
        sed -nE "s/^($roles) ([0-9a-f]{64}) /\2  /p" "$1/manifest.txt" | sort -u |
            (cd -- "${folders[$roles]}" && sha256sum --quiet --check) || return
    done
}

# unpack_for_user PACKAGE FOLDER: a Debian source package's tree, which as_user can write.
unpack_for_user() {
    local tarball
    tarball=$(debian_source "$1")
    mkdir -m 777 -- "$2"
    as_user tar -xz -C "$2" --strip-components 1 -f - <"$tarball"
}
