# shellcheck shell=bash
# What the toolchain's tests share.
# shellcheck disable=SC2034 # the variables are for the files that load this one

load ../common

TOOLCHAIN=$BUILD/toolchain
TCC=$TOOLCHAIN/bin/tcc
CASES=$ROOT/tests/toolchain/cases

setup() {
    unset CPATH C_INCLUDE_PATH LIBRARY_PATH
    cd "$BATS_TEST_TMPDIR" || return
    cp "$CASES/hello.c" .
}

# enter_user_directory: moves to a folder that as_user can write, with its own copy of the toolchain
# in ./toolchain, and puts that first on PATH.
enter_user_directory() {
    cd "$(user_directory)" || return
    cp -r "$TOOLCHAIN" toolchain
    PATH=$PWD/toolchain/bin:$PATH
}

# build_with_gcc OUTPUT [OPTION...]: TinyCC in tcc0's configuration, built by the host's compiler.
build_with_gcc() {
    gcc -w -I "$ROOT/stage3/toolchain/tcc0" "$BUILD/src/tcc-fixed/tcc.c" -o "$@"
}
