# shellcheck shell=bash
# Each test gets its own copy of the source tree, in ./tree, without the tarballs.

# shellcheck source=tests/stage0/stage0.bash
source "$(dirname "${BASH_SOURCE[0]}")/../stage0/stage0.bash"

copy_tree() {
    cd "$BATS_TEST_TMPDIR" || return
    mkdir tree
    cp -r "$ROOT"/{bootstrap.sh,bootstrap.plan,checksums,packaging,stage?} tree
}

setup() {
    copy_tree
}

# stage0_is_pinned DIRECTORY: by the host's sha256sum.
stage0_is_pinned() {
    (cd "$1" && sha256sum --quiet -c "$ROOT/checksums/stage0.sha256")
}
