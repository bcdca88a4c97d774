#!/usr/bin/env bats
# Other people's programs, through their own makefiles, and upstream's tests.

load toolchain

# unpack_package NAME: enters a Debian source package's tree.
unpack_package() {
    local tarball
    tarball=$(debian_source "$1")
    enter_user_directory
    as_user tar -xzf - <"$tarball"
    cd "$(tar -tzf "$tarball" | sed -n '1s|/.*||p')" || return
}

# passing_tests2 COMMAND...: prints the programs of tests2 for which COMMAND FILE ARGUMENT... prints
# what is expected. The arguments and options are those of upstream's Makefile.
passing_tests2() {
    local expected name options arguments
    for expected in *.expect; do
        name=${expected%.expect} options=() arguments=()
        case $name in
        31_args) arguments=(arg1 arg2 arg3 arg4 arg5) ;;
        46_grep) arguments=('[^* ]*[:a:d: ]+\:\*-/: $' 46_grep.c) ;;
        60_* | 96_*) options=(-dt) ;;
        104_inline) options=(104+_inline.c) ;;
        esac
        if "$@" "${options[@]}" -run "$name.c" "${arguments[@]}" 2>&1 </dev/null |
            diff -b - "$expected" >/dev/null; then
            echo "$name"
        fi
    done
}

# as_program COMPILER... -run FILE ARGUMENT...: the same as -run, through an executable.
as_program() {
    local compile=()
    while [[ $1 != -run ]]; do
        compile+=("$1")
        shift
    done
    "${compile[@]}" "$2" -o a.exe && ./a.exe "${@:3}"
}

@test "tests2: all that a gcc-built TinyCC passes with the same library, and more with -run" {
    build_with_gcc reference -DCONFIG_TCC_CRTPREFIX='"{B}"' -DCONFIG_TCC_LIBPATHS='"{B}"' \
        -DCONFIG_TCC_SYSINCLUDEPATHS='"{B}/../include"'
    cp -r "$BUILD/src/tcc/tests/tests2" .
    cd tests2
    passing_tests2 as_program ../reference -B"$TOOLCHAIN/lib" -static >../theirs
    passing_tests2 as_program "$TCC" >../ours
    passing_tests2 "$TCC" >../in-memory
    diff ../theirs ../ours
    # Two need -b or -shared, and upstream skips two on x86-64. 93 expects an unsigned bit-field of
    # 35 bits to be signed, which gcc does not make it either.
    [[ $(basename -s .expect ./*.expect | grep -vxFf ../in-memory | sort -n | xargs) == "34_array_assignment 93_integer_promotion 99_fastcall 112_backtrace 113_btdll" ]]
}

@test "Lua 5.4 builds with only CC set" {
    unpack_package lua5.4
    as_user make CC=tcc
    run -0 src/lua -e 'print(("%5.2f"):format(math.pi), 2^53 | 1, pcall(error, "x"))'
    [[ $output == $' 3.14\t9007199254740993\tfalse\tx' ]]
}

@test "bzip2 builds with only CC set, and passes its own tests" {
    unpack_package bzip2
    as_user make CC=tcc
    cmp <(./bzip2 -c bzip2.c | bunzip2) bzip2.c
}

@test "GNU hello builds through its configure script" {
    unpack_package hello
    as_user ./configure CC=tcc
    as_user make
    [[ $(./hello) == "Hello, world!" ]]
}

@test "dash builds with only CC set" {
    unpack_package dash
    as_user ./configure CC=tcc
    as_user make
    # shellcheck disable=SC2016 # dash expands them
    run -0 src/dash -c 'f() { echo $((1 << 40)) "$1"; }; trap "f end" EXIT; echo a.c | sed s/c/o/'
    [[ $output == $'a.o\n1099511627776 end' ]]
}

@test "the documented route gives a dynamic TinyCC, with shared libraries and bounds checking" {
    enter_user_directory
    cp -r "$BUILD/src/tcc-fixed" tcc-source
    # shellcheck disable=SC2016 # the backquotes are Markdown's
    sed -n '/^## A dynamic TinyCC/,$ { /^```sh/,/^```$/ { /```/!p } }' "$ROOT/docs/toolchain.md" >route
    as_user env prefix="$PWD/dynamic" sh -e route
    contains "$(readelf -d dynamic/bin/tcc)" libc.so.6

    echo 'int answer(void) { return 42; }' >answer.c
    echo 'int answer(void); int main(void) { return answer(); }' >main.c
    dynamic/bin/tcc -shared answer.c -o libanswer.so
    dynamic/bin/tcc main.c -L. -lanswer -Wl,-rpath=. -o main
    run -42 ./main
    dynamic/bin/tcc -run "$CASES/fixes/if-arithmetic.c" | diff - "$CASES/fixes/if-arithmetic.out"

    echo 'int main(int n, char **v) { int a[4]; a[n + 4] = 0; return 0; }' >overflow.c
    run -255 dynamic/bin/tcc -b -run overflow.c
    contains "$output" "outside of the region"
}
