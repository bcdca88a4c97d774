#!/usr/bin/env bats
# c89's source, built by gcc with the address and undefined-behaviour sanitizers.

load c89

setup_file() {
    export SANITIZED=$BATS_FILE_TMPDIR/c89
    build_on_host "$SANITIZED" gcc -g -O1 -fsanitize=address,undefined
}

@test "the sanitized c89 compiles c89 to the same bytes" {
    "$SANITIZED" -o again "$ROOT/stage3/c89/c89.c"
    cmp again "$BUILD/stage3/c89"
}

@test "the sanitized c89 passes the language, rejection and differential tests" {
    cd "$BATS_TEST_DIRNAME"
    C89=$SANITIZED SEEDS=1 bats language.bats rejections.bats differential.bats upstream.bats
}

@test "the sanitized c89 accepts or diagnoses damaged programs" {
    run -0 python3 "$BATS_TEST_DIRNAME/fuzz.py" "$SANITIZED" 1 400 \
        "$BATS_TEST_DIRNAME"/cases/language/*.c
    [[ $output =~ ^[1-9][0-9]*\ accepted,\ [1-9][0-9]*\ refused,\ 0\ failed$ ]]
}
