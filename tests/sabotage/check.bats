#!/usr/bin/env bats
# The check itself, on made-up tests.
# shellcheck disable=SC2016 # the bodies are for the made-up tests

load ../common

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    mkdir build
    cp "$(type -P echo)" build/tool
    export HEXROOT_BUILD=$PWD/build
}

# add_test TITLE BODY
add_test() {
    printf '@%s "%s" {\n    %s\n}\n' test "$1" "$2" >>made-up.bats
}

@test "it accepts tests that can fail, and leaves the build as it was" {
    add_test sound '[ "$("$HEXROOT_BUILD/tool" hello)" = hello ]'
    add_test 'about something else' true
    run -0 "$BATS_TEST_DIRNAME/check" tool made-up.bats
    cmp build/tool "$(type -P echo)"
}

@test "it names each test that passes with either impostor" {
    add_test 'wants only success' '"$HEXROOT_BUILD/tool"'
    add_test 'wants only failure' '! "$HEXROOT_BUILD/tool"'
    run -1 "$BATS_TEST_DIRNAME/check" tool made-up.bats
    [ "$output" = "$PWD/made-up.bats passes with a tool that does nothing: wants only success
$PWD/made-up.bats passes with a tool that only fails: wants only failure" ]
}

@test "a tool that setup_file runs counts for every test, and one that nothing runs is a fault" {
    add_test idle true
    run -1 "$BATS_TEST_DIRNAME/check" tool made-up.bats
    [ "$output" = 'none of these tests runs tool' ]
    echo 'setup_file() { "$HEXROOT_BUILD/tool"; }' >>made-up.bats
    run -1 "$BATS_TEST_DIRNAME/check" tool made-up.bats
    contains "$output" 'does nothing: idle'
}
