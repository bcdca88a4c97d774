#!/usr/bin/env bats
# Valid C89, clause by clause. Each case checks itself; a folder is one program of several files.
# The cases assume what c89's README lists as its implementation-defined choices, which are gcc's.

load ../../common

# passes CASE COMPILER...: the case builds, and all of its checks hold. Prints how many there were.
passes() {
    local sources=("$1") program=$BATS_TEST_TMPDIR/program
    [[ -d $1 ]] && sources=("$1"/*.c)
    rm -f "$program" # or a compiler that wrote nothing would pass with the last one's program
    "${@:2}" "${sources[@]}" -o "$program" && timeout 60 "$program"
}

# conforms CLAUSE: the cases of this clause pass under gcc and under c89, with as many checks.
conforms() {
    local case expected actual failures=0
    cd "$BATS_TEST_DIRNAME/cases/language" || return
    for case in "$1"*; do
        expected='' actual=''
        expected=$(passes "$case" gcc -std=c89 -pedantic-errors) &&
            actual=$(passes "$case" "${C89:-$BUILD/stage3/c89}" -pedantic-errors) &&
            [[ $actual == "$expected" ]] && continue
        printf '%s\ngcc: %s\nc89: %s\n' "$case" "$expected" "$actual"
        failures=$((failures + 1))
    done
    ((failures == 0))
}

@test "C89 2: the environment" {
    conforms 2
}

@test "C89 3.1: lexical elements" {
    conforms 3.1
}

@test "C89 3.2: conversions" {
    conforms 3.2
}

@test "C89 3.3: expressions" {
    conforms 3.3
}

@test "C89 3.4: constant expressions" {
    conforms 3.4
}

@test "C89 3.5: declarations" {
    conforms 3.5
}

@test "C89 3.6: statements" {
    conforms 3.6
}

@test "C89 3.7: external definitions" {
    conforms 3.7
}

@test "C89 3.8: preprocessing directives" {
    conforms 3.8
}

@test "C89 4: what the library leaves to the language" {
    conforms 4
}

@test "a use that control cannot reach needs no definition" {
    cd "$BATS_TEST_TMPDIR"
    echo 'main() { if (0) a(); while (1) { return 0; b(); } }' >main.c
    passes main.c "${C89:-$BUILD/stage3/c89}"
}
