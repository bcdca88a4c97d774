#!/usr/bin/env bats
# The finished TinyCC on other projects' test programs. `tests/run --long` takes all of GCC's, and
# 5,000 of csmith's instead of 20.

load toolchain

@test "csmith's programs agree with gcc" {
    local count=20
    [[ $HEXROOT_LONG ]] && count=5000
    run -0 "$BATS_TEST_DIRNAME/csmith.py" "$TCC" "$count" programs
    [[ $output == "$count agreed, 0 disagreed, 0 refused" ]]
}

@test "GCC's torture tests in standard C pass" {
    local tarball step=12 expected=100
    [[ $HEXROOT_LONG ]] && step=1 expected=1250
    tarball=$(debian_source gcc-14)
    enter_user_directory
    tar -xOf "$tarball" --wildcards '*/gcc-14.*.tar.xz' |
        as_user tar -xJ --strip-components=3 --wildcards '*/gcc.c-torture/execute'
    mkdir cases
    cp "$BATS_TEST_DIRNAME/torture.py" .
    cp "$CASES/torture.h" cases

    run -0 as_user env PATH="$PWD/toolchain/bin:/usr/bin:/bin" \
        python3 torture.py tcc gcc.c-torture/execute "$step"
    ((${output%% *} >= expected))
}
