#!/usr/bin/env bats
# The fixes to TinyCC. The test of stage3/toolchain/fixes/NAME.fix is cases/fixes/NAME.c, which
# prints NAME.out, or else a bats test in this folder whose title starts with "NAME:".

load toolchain

FIXES=$ROOT/stage3/toolchain/fixes

# case_passes NAME COMPILER [ARGUMENT...]: the case builds, prints what it should and exits with 0.
case_passes() {
    "${@:2}" -w "$CASES/fixes/$1.c" -lm -o case &&
        (ulimit -t 2 && exec ./case >printed) &&
        diff "$CASES/fixes/$1.out" printed
}

# all_cases_pass COMPILER [ARGUMENT...]
all_cases_pass() {
    local name failures=()
    for name in $(basename -s .c "$CASES"/fixes/*.c); do
        case_passes "$name" "$@" || failures+=("$name")
    done
    echo "failed: ${failures[*]}"
    ((${#failures[@]} == 0))
}

# bats_files NAME: prints the files that have a test of this fix.
bats_files() {
    grep -lE "^@test [\"']$1:" "$BATS_TEST_DIRNAME"/*.bats
}

# rebuild COMPILER: makes ./build's tcc, and the objects of its run-time library, from ./source.
rebuild() {
    local ours=$ROOT/stage3/toolchain/tcc
    "$1" -w -I "$ours" -I source "$ours"/{program,hooks}.c "$BUILD/work/exports.s" -o next &&
        mv next build/toolchain/bin/tcc &&
        cp build/toolchain/bin/{tcc,cc} &&
        build/toolchain/bin/tcc -w -c source/lib/{libtcc1,va_list}.c
}

# test_passes NAME: the test of this fix passes with the compiler that `rebuild` made.
test_passes() {
    local files
    if [[ -f $CASES/fixes/$1.c ]]; then
        case_passes "$1" build/toolchain/bin/tcc libtcc1.o va_list.o
    else
        mapfile -t files < <(bats_files "$1")
        HEXROOT_BUILD=$PWD/build "$BATS_ROOT/bin/bats" --filter "^$1:" "${files[@]}"
    fi
}

# is_needed NAME: with every fix but this one, its test fails. Some faults show only in a TinyCC
# that was built by one that has them, so there is a second generation if the first passes.
is_needed() {
    local compiler
    rm -rf others
    cp -r "$FIXES" others
    rm "others/$1.fix"
    "$BUILD/stage3/tools" fix shipped others source || return
    for compiler in "$TCC" build/toolchain/bin/tcc; do
        rebuild "$compiler" || return
        test_passes "$1" &>/dev/null || return 0
    done
    return 1
}

# copy_build: ./build is the build with a toolchain of its own, and ./shipped is TinyCC's source.
copy_build() {
    mkdir build shipped
    ln -s "$BUILD"/* build
    rm build/toolchain
    cp -r "$TOOLCHAIN" build
    tar -c -C "$BUILD/src/tcc" --exclude=./tests --exclude=./win32 . | tar -x -C shipped
}

@test "each fix's case prints what it should" {
    all_cases_pass "$TCC"
}

@test "gcc agrees with each fix's case" {
    all_cases_pass gcc
}

@test "each fix says what it mends and has a test, and each case has a fix" {
    local name
    for name in $(basename -s .fix "$FIXES"/*.fix); do
        echo "$name"
        [[ $(head -c 2 "$FIXES/$name.fix") == "# " ]]
        [[ -f $CASES/fixes/$name.c ]] || bats_files "$name"
    done
    for name in $(basename -s .c "$CASES"/fixes/*.c); do
        echo "$name"
        [[ -f $FIXES/$name.fix ]]
    done
}

# This takes every eighth fix, or all of them under `tests/run --long`, or those in FIX_NAMES.
@test "each fix's test fails when only that fix is left out" {
    local name failures=() step=8
    [[ $HEXROOT_LONG ]] && step=1
    copy_build

    # A compiler that is rebuilt in this way with every fix passes.
    "$BUILD/stage3/tools" fix shipped "$FIXES" source
    rebuild "$TCC"
    all_cases_pass build/toolchain/bin/tcc libtcc1.o va_list.o

    for name in ${FIX_NAMES:-$(basename -s .fix "$FIXES"/*.fix | sed -n "1~${step}p")}; do
        is_needed "$name" || failures+=("$name")
    done
    echo "TinyCC does not build without these, or their tests still pass: ${failures[*]}"
    ((${#failures[@]} == 0))
}

@test "c89 compiles TinyCC exactly as shipped, and the result works" {
    mkdir shipped
    tar -xf "$SOURCES"/tcc_*.tar.bz2 -C shipped
    "$BUILD/stage3/c89" -o tcc -I "$ROOT/stage3/toolchain/tcc0" shipped/tcc.c
    ./tcc -nostdinc -I "$TOOLCHAIN/include" -c hello.c
    "$TCC" hello.o -o hello
    "$TCC" hello.c -o expected
    [[ $(./hello) == "$(./expected)" ]]
}
