#!/usr/bin/env bats
# GCC's own tests of the code that it generates, from its own tarball.

load gcc

@test "the final GCC passes gcc.c-torture/execute at -O0 and -O2" {
    tar -xOf "$SOURCES"/gcc-14_* --wildcards '*/gcc-14.*.tar.xz' |
        tar -xJ --strip-components 3 --wildcards '*/gcc/testsuite/gcc.c-torture/execute' \
            '*/gcc/testsuite/gcc.dg'
    cp -a "$GCC_BUILD/gcc" "$BATS_TEST_DIRNAME/torture.py" .
    chmod -R a+rX .
    run as_user /usr/bin/python3 torture.py gcc/bin/gcc gcc.c-torture/execute
    printf '# %s\n' "${lines[@]}" >&3
    [[ ${lines[-1]} =~ ^[3-9][0-9]{3}\ passed,\ 0\ failed ]]
}
