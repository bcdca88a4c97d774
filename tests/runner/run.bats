#!/usr/bin/env bats
# tests/run itself, in a made-up tree. Its bootstrap.sh does nothing, and its apt-get only takes notes.

load ../common

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    mkdir -p tree/tests/runner bin
    cp "$ROOT"/tests/{run,host.bash} tree/tests
    cp "$ROOT"/tests/runner/{one-file,packages.bash} tree/tests/runner
    ln -s "$(type -P true)" tree/bootstrap.sh
    echo bats >tree/tests/packages

    # shellcheck disable=SC2016 # they are the scripts' own
    {
        fake apt-get 'echo "apt-get $*" >&2'
        fake sudo 'exec "$@"'
        fake dpkg-query 'case $4 in dpkg | bats) printf installed ;; esac'
    }
}

# fake NAME BODY: a program in ./bin.
fake() {
    printf '#!/bin/sh\n%s\n' "$2" >"bin/$1"
    chmod +x "bin/$1"
}

# add_test FILE TITLE BODY
add_test() {
    mkdir -p "tree/tests/${1%/*}"
    printf '@%s "%s" {\n    %s\n}\n' test "$2" "$3" >>"tree/tests/$1"
}

# run_tests ARGUMENT...: without the variables and the PATH of the bats that runs this test.
run_tests() {
    env -i HERE="$PWD" PATH="$PWD/bin:${PATH//"$BATS_LIBEXEC:"/}" tree/tests/run "$@" 3>&-
}

@test "failures are counted and listed at the end, a file that bats cannot load among them" {
    add_test a/one.bats passes true
    add_test a/one.bats fails false
    add_test b/two.bats 'passes too' true
    run -1 run_tests --jobs 2
    [ "${lines[-2]}" = 'Failed in tests/a/one.bats: fails' ]
    [ "${lines[-1]}" = '2 passed, 1 failed' ]
    run -0 run_tests tree/tests/b
    [ "${lines[-1]}" = '1 passed, 0 failed' ]

    echo 'if (' >>tree/tests/b/two.bats
    run -1 run_tests tree/tests/b
    [[ ${lines[-1]} == '0 passed, '[1-9]* ]]
}

@test "files run side by side, with SIGINT at its default, and their reports do not mix" {
    # shellcheck disable=SC2016 # for the inner tests
    for pair in a:b b:a; do
        add_test "${pair%:*}/it.bats" "${pair%:*} starts" 'touch "$HERE/$BATS_TEST_DESCRIPTION"'
        add_test "${pair%:*}/it.bats" "${pair%:*} meets" \
            'timeout 60 sh -c "until [ -e \"$HERE/'"${pair#*:}"' starts\" ]; do sleep 0.05; done"'
    done
    # shellcheck disable=SC2016 # for the inner test
    add_test a/it.bats 'a can be interrupted' '! sh -c "kill -s INT \$\$"'
    run -0 run_tests --jobs 2
    [[ $(grep '^ok' <<<"$output" | cut -d ' ' -f 3 | uniq | wc -l) -eq 2 ]]
    [ "${lines[-1]}" = '5 passed, 0 failed' ]
}

@test "stage 4's tests start first" {
    add_test a/it.bats other true
    add_test stage4/it.bats gcc true
    run -0 run_tests --jobs 1
    [ "$(grep '^ok' <<<"$output")" = $'ok 1 gcc\nok 1 other' ]
}

@test "only --long runs the folders named long, and sets HEXROOT_LONG" {
    # shellcheck disable=SC2016 # for the inner test
    add_test a/it.bats short 'echo "# long=${HEXROOT_LONG-}." >&3'
    add_test a/long/it.bats lengthy true
    run -0 run_tests
    contains "$output" 'long=.'
    [ "${lines[-1]}" = '1 passed, 0 failed' ]
    run -0 run_tests --long
    contains "$output" 'long=1.'
    [ "${lines[-1]}" = '2 passed, 0 failed' ]
    run -2 run_tests tree/tests/a/long
    contains "$output" 'need --long'
}

@test "it installs only what the chosen tests need, and says so first" {
    add_test a/inner/it.bats passes true
    add_test b/it.bats passes true
    echo 'for-a # and a comment' >tree/tests/a/packages
    echo for-inner >tree/tests/a/inner/packages
    echo for-b >tree/tests/b/packages
    run -0 run_tests tree/tests/a/inner/it.bats
    [[ ${lines[0]} == Installing*': for-a for-inner' ]]
    [ "${lines[2]}" = 'apt-get -qq install --no-install-recommends for-a for-inner' ]
}

@test "with --no-install, or away from Debian, it names what is missing and installs nothing" {
    add_test a/it.bats passes true
    printf '%s\n' no-such-program binutils libsome-dev >tree/tests/a/packages
    run -0 run_tests --no-install
    expected=$(head -n 2 <<<"$output")
    [[ ${lines[0]} == *'will fail: no-such-program' && ${lines[1]} == *': libsome-dev' ]]
    [[ $output != *apt-get* ]]

    fake dpkg-query 'exit 127'
    run -0 run_tests
    [ "$(head -n 2 <<<"$output")" = "$expected" ]
    [[ $output != *apt-get* ]]
}

@test "a wrong option or path is refused" {
    add_test a/it.bats passes true
    for arguments in --fast '--jobs 0' --jobs nowhere; do
        # shellcheck disable=SC2086 # it may be two words
        run -2 run_tests $arguments
        contains "$output" 'tests/run: '
    done
}
