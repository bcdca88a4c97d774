#!/usr/bin/env bats
# c89's library. The programs in cases/like_glibc must behave as they do with gcc and glibc; those
# in cases/own check themselves.

load ../../common

CASES=$BATS_TEST_DIRNAME/cases
C89=$BUILD/stage3/c89

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    printf '12 words\n\nand a last line with no end' >input
}

# like_glibc SOURCE: both builds succeed on the file "input", and leave the same output and files.
like_glibc() {
    mkdir ours theirs
    "$C89" -o ours.out "$CASES/$1"
    gcc -std=c89 -w -fno-builtin -o theirs.out "$CASES/$1" -lm 2>gcc.log
    for side in ours theirs; do
        env -i -C "$side" --default-signal TZ=UTC SAMPLE=a=b "../$side.out" <input \
            >"$side/output" 2>&1
    done
    [[ -s ours/output || -s ours/redirected ]]
    diff -ar theirs ours | cut -c -400 | head -n 40
    diff -qr theirs ours
}

# passes NAME: the program cases/own/NAME.c succeeds, with memory and time capped.
passes() {
    "$C89" -o program "$CASES/own/$1.c"
    capped ./program
}

# build_main BODY: builds "program" from the body of its main function.
build_main() {
    printf '#include <%s.h>\n' assert errno signal stdio stdlib >program.c
    echo "static void ignore(int n) {} int main(void) { $1 return 0; }" >>program.c
    "$C89" -o program "${@:2}" program.c
}

@test "the headers' constants have the right values and types" {
    like_glibc like_glibc/constants.c
}

@test "character classes" {
    like_glibc like_glibc/ctype.c
}

@test "strings and blocks of memory" {
    like_glibc like_glibc/string.c
}

@test "blocks of each size up to 300 are filled, copied and moved" {
    like_glibc like_glibc/blocks.c
}

@test "strtol and strtoul" {
    like_glibc like_glibc/strtol.c
}

@test "sorting, the locale, multibyte characters, the environment and atexit" {
    like_glibc like_glibc/stdlib.c
}

@test "printf with every mix of flags, width and precision" {
    like_glibc like_glibc/printf.c
}

@test "printf rounds all three floating types exactly" {
    like_glibc like_glibc/print_floats.c
}

@test "strtof, strtod and strtold round ties, subnormals and huge digit strings exactly" {
    python3 "$CASES/hard_floats.py" >input
    like_glibc parse_floats.c
}

@test "scanf" {
    like_glibc like_glibc/scanf.c
}

@test "streams in every mode and with every kind of buffering" {
    like_glibc like_glibc/streams.c
}

@test "dates and times" {
    like_glibc like_glibc/time.c
}

@test "jumps, signals and variable arguments" {
    like_glibc like_glibc/control.c
}

@test "the POSIX functions" {
    like_glibc like_glibc/posix.c
}

@test "special values and errno in math.h" {
    like_glibc like_glibc/math_special.c
}

@test "math.h is within 0.51 ulp, and 999 results in 1,000 are the nearest" {
    "$C89" -o samples "$CASES/math_samples.c"
    gcc -o judge "$CASES/math_judge.c" -lm
    ./samples >results
    run -0 ./judge <results
    contains "$output" "54001 results"
}

@test "the allocator keeps blocks apart and refuses what it cannot give" {
    passes allocator
}

@test "the allocator reuses memory across sizes" {
    passes reuse
}

@test "under ulimit -v 200000 the allocator gives all but the last megabyte, in one block or many" {
    "$C89" -o program "$CASES/own/limited.c"
    for way in one many growing; do
        run -0 sh -c "ulimit -v 200000 && exec ./program $way 199000"
        [[ $output == "got it" ]]
        run -1 sh -c "ulimit -v 200000 && exec ./program $way 200000"
        [[ $output == "Cannot allocate memory" ]]
    done
}

@test "with no limit, the allocator gives more than half a gigabyte" {
    "$C89" -o program "$CASES/own/limited.c"
    run -0 ./program one 600000
    [[ $output == "got it" ]]
}

@test "a full quota is named" {
    build_main 'errno = EDQUOT; perror("file");'
    run -0 ./program
    [[ $output == "file: Disk quota exceeded" ]]
}

@test "printf writes a long text from a signal's handler, with no memory left" {
    passes no_memory
}

@test "no input makes qsort quadratic" {
    passes qsort_adversary
}

@test "the documented choices hold" {
    passes choices
}

@test "a program may use the names that C89 leaves to it, and declare functions by hand" {
    passes own_names
}

@test "a program's own malloc and memcpy leave the library alone" {
    passes replaced
}

@test "a failed assertion names its place and aborts, unless NDEBUG is defined" {
    build_main 'assert(1); assert(2 < 1);'
    run -134 ./program
    [[ $output == "program.c:6: assertion failed: 2 < 1" ]]
    build_main 'assert(undeclared);' -DNDEBUG
    ./program
}

@test "abort ends the program even if its signal is caught or ignored" {
    for handler in ignore SIG_IGN; do
        build_main "signal(SIGABRT, $handler); abort();"
        run -134 ./program
    done
}

@test "exit passes on its status and flushes the streams" {
    build_main 'printf("pending"); exit(42);'
    run -42 ./program
    [[ $output == pending ]]
}

@test "output to a terminal goes out by lines and before input; to a pipe, at the end" {
    build_main 'puts("a"); fputs("1", stderr); printf("b"); getchar(); fputs("2", stderr);'
    run -0 ./program <input
    [[ $output == $'12a\nb' ]]
    run -0 python3 -c 'import pty; pty.spawn(["sh", "-c", "./program <input"])' </dev/null
    [[ $output == $'a\r\n1b2' ]]
}
