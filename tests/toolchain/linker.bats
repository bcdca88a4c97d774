#!/usr/bin/env bats
# The linker. A title that starts with a name and a colon tests the fix of that name.

load toolchain

# objects NAME=SOURCE...: compiles each to NAME.o.
objects() {
    local pair
    for pair; do
        "$TCC" -w -c - -o "${pair%%=*}.o" <<<"${pair#*=}"
    done
}

# library NAME OBJECT...
library() {
    "$TOOLCHAIN/bin/ar" rcs "lib$1.a" "${@:2}"
}

stack_flags() {
    readelf -lW "$1" | awk '$1 == "GNU_STACK" { print $7 }'
}

@test "weak-references: they pull nothing from an archive, and weaken no other reference" {
    objects answer='int answer(void) { return 42; }' \
        weak='__attribute__((weak)) int answer(); int main() { return answer ? answer() : 7; }' \
        strong='int answer(); int use() { return answer(); }'
    library answer answer.o
    "$TCC" weak.o libanswer.a
    run -7 ./a.out
    "$TCC" strong.o weak.o libanswer.a
    run -42 ./a.out
    run -1 "$TCC" strong.o weak.o
    contains "$output" "undefined symbol 'answer'"

    objects fallback='__attribute__((weak)) int answer(void) { return 9; }'
    "$TCC" -ar rc libfallback.a fallback.o
    "$TCC" strong.o weak.o libfallback.a
    run -9 ./a.out
}

@test "a weak alias gives way to another file's definition, and needs its target" {
    objects weak='static int one() { return 1; } int f() __attribute__((weak, alias("one")));
                  int main() { return f(); }' strong='int f() { return 2; }'
    "$TCC" weak.o strong.o
    run -2 ./a.out
    run -1 objects bad='int f() __attribute__((alias("missing")));'
    contains "$output" "'f' is an alias of 'missing'"
}

@test "symbol-defined-twice: hidden symbols too, and the larger of two tentative arrays counts" {
    objects hidden='__attribute__((visibility("hidden"))) int f() { return 1; }'
    run -1 "$TCC" hidden.o hidden.o hello.c
    contains "$output" "'f' defined twice"

    objects small='int array[1], next;' \
        large='int array[9]; extern int next; int main() { array[1] = 5; return 3 + next; }'
    "$TCC" small.o large.o
    run -3 ./a.out
}

@test "constructors' priorities hold across files, gcc's included, and with GNU ld" {
    local function='static void f(void) { int puts(); puts(__FILE__); }'
    echo "__attribute__((constructor)) $function" >c.c
    echo "__attribute__((constructor(900))) $function" >b.c
    echo "__attribute__((constructor(200))) $function" >a.c
    "$TCC" -c c.c a.c hello.c
    gcc -w -c b.c
    "$TCC" c.o b.o a.o hello.o
    [[ $(./a.out | xargs) == "a.c b.c c.c hello 4" ]]
    gcc -no-pie c.o b.o a.o hello.o -lm
    [[ $(./a.out | xargs) == "a.c b.c c.c hello 4" ]]
}

@test "stack-not-executable: in programs, in shared libraries, and when GNU ld links our objects" {
    "$TCC" hello.c -o hello
    [[ $(stack_flags hello) == RW ]]
    objects main='int main() { return 0; }'
    "$TCC" -shared -nostdlib main.o -o main.so
    [[ $(stack_flags main.so) == RW ]]
    gcc main.o
    [[ $(stack_flags a.out) == RW ]]
}

@test "linker-options: those that harden or shrink change nothing" {
    "$TCC" hello.c -o expected
    for option in -no-pie -Wl,{-O1,--gc-sections,--no-undefined,-E,--hash-style=gnu,--build-id} \
        -Wl,-z,relro,-z,now '-Wl,-z -Wl,relro' '-Xlinker -z -Xlinker now' -Wl,--as-needed,-O1; do
        # shellcheck disable=SC2086 # some are several words
        "$TCC" $option hello.c -o hello
        cmp hello expected
    done
    for option in -Wl,--wrap=puts -Wl,-z,muldefs -Wl,-O1,--unknown; do
        run -1 "$TCC" "$option" hello.c
        contains "$output" "unsupported linker option"
    done
}

@test "linker-options: those that change the meaning work" {
    objects main='int answer(); int main() { return answer(); }' answer='int answer() { return 42; }'
    library answer answer.o
    "$TCC" -Wl,--whole-archive,libanswer.a,--no-whole-archive main.o
    run -42 ./a.out
    "$TCC" main.o -Wl,-L.,-lanswer,-z,execstack
    run -42 ./a.out
    [[ $(stack_flags a.out) == RWE ]]

    "$TCC" -shared -nostdlib answer.o -o answer.so
    "$TCC" -shared -nostdlib main.o -o main.so
    for option in -Wl,--no-undefined -Wl,-z,defs; do
        "$TCC" -shared -nostdlib "$option" main.o answer.so -o main.so
        run -1 "$TCC" -shared -nostdlib "$option" main.o -o main.so
        contains "$output" "undefined symbol 'answer'"
    done
}

@test "archive-groups: a group is searched until it gives no more, and so is all before -run" {
    objects a1='a1() { return b1(); }' b1='b1() { return a2(); }' a2='a2() { return b2(); }' \
        b2='b2() { return a3(); }' a3='a3() { return 42; }'
    library a a?.o
    library b b?.o
    echo 'int a1(); int main() { return a1(); }' >main.c
    run -1 "$TCC" main.c -L. -la -lb
    run -1 "$TCC" main.c -L. -Wl,--start-group -la -Wl,--end-group,--start-group -lb -Wl,--end-group
    "$TCC" main.c -L. -Wl,--start-group -la libb.a -Wl,--end-group -lm
    run -42 ./a.out
    run -42 "$TCC" -L. -la -lb -run main.c
}
