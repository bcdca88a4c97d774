# shellcheck shell=bash
# What the tests of c89 share.

load ../../common

C89=${C89:-$BUILD/stage3/c89}

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

# prints EXPECTED ARGUMENT...: c89 builds a program that prints this.
prints() {
    rm -f program
    "$C89" -o program "${@:2}"
    run -0 ./program
    # shellcheck disable=SC2154 # run sets it
    [[ $output == "$1" ]]
}

# refuses MESSAGE ARGUMENT...: c89 fails with this message, within the caps.
refuses() {
    run -1 --separate-stderr capped "$C89" "${@:2}"
    # shellcheck disable=SC2154 # run sets it
    contains "$stderr" "$1"
}
