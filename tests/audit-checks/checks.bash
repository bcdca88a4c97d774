# shellcheck shell=bash
# Each test works in its own copy of the tree, where it may plant faults.

load ../common

# enter_copy FOLDER
enter_copy() {
    cd "$1" || return
    cp -r "$ROOT"/{bootstrap.sh,bootstrap.plan,checksums,packaging,stage?,tests} .
    export HEXROOT_SOURCES=$SOURCES
}

setup() {
    mkdir "$BATS_TEST_TMPDIR/tree"
    enter_copy "$BATS_TEST_TMPDIR/tree"
}

# edit FILE SED_SCRIPT: fails if that changes nothing.
edit() {
    cp "$1" "$BATS_TEST_TMPDIR/unedited"
    sed -i "$2" "$1"
    if cmp -s "$1" "$BATS_TEST_TMPDIR/unedited"; then
        echo "$2 changes nothing in $1" >&2
        return 1
    fi
}

# repin [OPTION...]: makes the pins agree with what was planted, so that the chain sees no fault.
repin() {
    ./bootstrap.sh --quiet --update-checksums --build-dir ../build --sources "$SOURCES" "$@"
}

# reports TEXT...: the last output holds each of them.
reports() {
    local text
    for text; do
        # shellcheck disable=SC2154 # run sets it
        contains "$output" "$text" || return
    done
}
