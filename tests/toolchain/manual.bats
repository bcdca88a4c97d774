#!/usr/bin/env bats
# What TinyCC's manual describes.

load toolchain

@test "-c and -r make objects that link" {
    echo 'int two(void) { return 2; }' >two.c
    echo 'int two(void); int main(void) { return 3 * two(); }' >main.c
    "$TCC" -c two.c main.c
    "$TCC" -r two.o main.o -o both.o
    "$TCC" both.o
    run -6 ./a.out
}

@test "-E preprocesses, and its output compiles" {
    [[ $(echo 'A __STDC__' | "$TCC" -E -P -DA=b -) == "b 1" ]]
    "$TCC" -E "$CASES/library.c" -o library.i
    "$TCC" library.i
}

@test "-MMD lists the user's headers" {
    echo '#include "mine.h"' >>hello.c
    touch mine.h
    "$TCC" -MMD -c hello.c
    [[ $(tr -d '\\\n' <hello.d | xargs) == "hello.o: hello.c mine.h" ]]
}

@test "-g gives gdb lines and names" {
    "$TCC" -g hello.c -o hello
    contains "$(gdb -batch -ex 'info line main' hello 2>&1)" 'hello.c" starts at address'
}

@test "-bt names the place of a crash, in a program and under -run" {
    printf 'int main(void)\n{\n    return *(int *)0;\n}\n' >crash.c
    "$TCC" -bt crash.c -o crash
    run -255 ./crash
    contains "$output" "at main: RUNTIME ERROR"
    run -255 "$TCC" -bt -run crash.c
    contains "$output" "at main: RUNTIME ERROR"
}

@test "assembly files and inline assembly" {
    printf '.global one\none: xor %%eax, %%eax; inc %%eax; ret\n' >one.s
    printf '#define N 20\n.global twenty\ntwenty: mov $ N, %%eax; ret\n' >twenty.S
    cat >main.c <<'END'
int one(void), twenty(void);
int main(void) { int x = one(); __asm__("add %1, %0" : "+r"(x) : "r"(twenty())); return x; }
END
    "$TCC" main.c one.s twenty.S
    run -21 ./a.out
}

@test "threads, signals, fenv and system calls work in a program" {
    "$TCC" -pthread "$CASES/library.c"
    [[ $(echo input | WORD=word ./a.out) == $'word input\ngoodbye' ]]
}

@test "-run has the whole C library, even with libc.a on the library path" {
    [[ $(echo input | WORD=word "$TCC" -run "$CASES/library.c") == $'word input\ngoodbye' ]]
    [[ $("$TCC" -L"$TOOLCHAIN/lib" -lm -lc -static -run hello.c 1 2 3) == "hello 8" ]]
}

@test "-run reaches every name that libc.a defines" {
    nm --extern-only --defined-only "$TOOLCHAIN/lib/libc.a" 2>/dev/null |
        awk 'NF == 3 { print ".quad", $3 }' >names.s
    (($(wc -l <names.s) > 1500))
    [[ $("$TCC" names.s -run hello.c) == "hello 4" ]]
}

@test "a #! script runs, and keeps its arguments" {
    ln -s "$TCC" tcc
    printf '#!./tcc -run\n#include <stdio.h>\nint main(int n, char **v) { puts(v[1]); }\n' >script
    chmod +x script
    [[ $(./script -Wl,-E) == -Wl,-E ]]
}

@test "source on standard input" {
    [[ $("$TCC" -run - <hello.c) == "hello 4" ]]
    "$TCC" - -o hello <hello.c
    [[ $(./hello) == "hello 4" ]]
}

@test "tcclib.h serves upstream's example" {
    contains "$("$TCC" -run "$BUILD/src/tcc/examples/ex3.c" 10)" "fib(10) = 55"
}

@test "libtcc compiles and calls code in memory, from many threads too" {
    "$TCC" "$BUILD/src/tcc/tests/libtcc_test.c" -ltcc -o embedder
    contains "$(./embedder -B"$TOOLCHAIN/lib")" "fib(32) = 2178309"
    "$TCC" "$CASES/embed.c" -ltcc -o threads
    [[ $(./threads "$TOOLCHAIN/lib" | sort | xargs) == "0 1 4 9" ]]
}

@test "C_INCLUDE_PATH and LIBRARY_PATH" {
    mkdir mine
    echo 'int answer(void);' >mine/answer.h
    echo 'int answer(void) { return 42; }' | "$TCC" -c - -o answer.o
    "$TOOLCHAIN/bin/ar" rcs mine/libanswer.a answer.o
    printf '#include <answer.h>\nint main(void) { return answer(); }\n' >main.c
    C_INCLUDE_PATH=mine LIBRARY_PATH=mine "$TCC" main.c -lanswer
    run -42 ./a.out
}

@test "-shared and -b are refused with the reason" {
    for option in -shared -b; do
        run -1 "$TCC" "$option" hello.c -o output
        contains "$output" "need a dynamic C library"
        [[ ! -e output ]]
    done
}
