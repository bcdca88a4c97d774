#!/usr/bin/env bats
# The tcc command: its options, its output files and its exit status. A title that starts with a
# name and a colon tests the fix of that name.

load toolchain

# rules: standard input's rules for make, one a line.
rules() {
    sed -z 's/ *\\\n */ /g'
}

# refused TEXT ARGUMENT...: tcc says that, exits with 1, and leaves no file named output.
refused() {
    run -1 "$TCC" "${@:2}"
    contains "$output" "$1"
    [[ ! -e output ]]
}

@test "dependency-options: the rules are gcc's" {
    mkdir src objects
    printf '#include <stdbool.h>\n#include "a $#.h"\n#include "b.h"\n#include "b.h"\n' >src/main.c
    touch 'src/a $#.h' src/b.h src/other.c
    while read -r file options; do
        for compiler in gcc "$TCC"; do
            rm -f "$file"
            # shellcheck disable=SC2086 # several words
            "$compiler" $options src/main.c >stdout
            rules <"$file" >"${compiler##*/}.rules"
        done
        grep -q b.h tcc.rules
        diff gcc.rules tcc.rules
    done <<'END'
stdout -MM
stdout -MM -c -MP
stdout -MM -MT $(a) -MQ $(b)
stdout -MM src/other.c
rules -MM -MF rules
rules -MM -o rules
main.d -MMD -c
main.d -MMD -E
objects/x.d -MMD -MP -c -o objects/x.o
objects/x.d -MMD -E -o objects/x.i
rules -MMD -MF rules -MT target -c
rules -Wp,-MMD,rules -c
END
    contains "$("$TCC" -M src/main.c)" include/stdbool.h
    "$TCC" -MD -c src/main.c
    grep include/stdbool.h main.d
}

@test "error-means-failure: no program is written or run after an error" {
    echo 'int twice(void) { return 1; }' | tee one.c >two.c
    refused "'twice' defined twice" one.c two.c hello.c -o output
    "$TCC" -c one.c two.c hello.c
    refused "'twice' defined twice" one.o two.o hello.o -o output
    refused "'twice' defined twice" -r one.o two.o -o output
    refused "_start not defined" -nostdlib one.o -o output

    run ! "$TCC" one.o two.o -run hello.c
    [[ $output != *"hello 4"* ]]

    rm one.o
    mkdir one.o
    refused "could not write 'one.o'" -c one.c two.c
}

@test "output-file: a failed write is an error with its cause, and leaves nothing" {
    # Never name the device itself: fixes.bats runs this with a tcc that would remove it.
    ln -s /dev/full full
    "$TCC" -c hello.c
    for arguments in "hello.c -o" "-c hello.c -o" "-E hello.c -o" "-M hello.c -o" \
        "-c hello.c -o output -MD -MF"; do
        # shellcheck disable=SC2086 # several words
        refused "could not write 'full': No space left" $arguments full
    done
    # shellcheck disable=SC2016 # the inner shell expands it
    run -1 sh -c '"$0" -E hello.c >/dev/full' "$TCC"
    contains "$output" "No space left"

    for arguments in "hello.c -o output" "-E hello.c -o output" "-ar rc output hello.o"; do
        # shellcheck disable=SC2086 # several words
        run ! strace -o /dev/null -P "$PWD/output" -e inject=write,writev:error=EDQUOT \
            "$TCC" $arguments
        contains "$output" "could not write 'output': Quota exceeded"
        [[ ! -e output ]]
    done
}

@test "output-file: a failed -E or -ar leaves nothing, and no input is overwritten" {
    printf 'text\n#error stop\n' >bad.c
    refused stop -E bad.c -o output
    run -2 "$TCC" -ar rc output missing.o
    [[ ! -e output ]]
    refused "both an input and the output" hello.c -o ./hello.c
    cmp hello.c "$CASES/hello.c"
}

@test "output-file: a symbolic link is written through, and a running program is replaced" {
    "$TCC" hello.c -o hello
    ln -s /dev/stdout link
    "$TCC" hello.c -o link >redirected
    [[ -L link ]]
    cmp redirected hello
    "$TCC" hello.c -o link | cmp - hello

    cp "$TCC" running
    ./running -B"$TOOLCHAIN/lib" hello.c -o running
    cmp running hello
}

@test "libtcc reports a failed write" {
    cat >main.c <<'END'
#include <libtcc.h>
int main(void)
{
    TCCState *state = tcc_new();
    tcc_set_output_type(state, TCC_OUTPUT_OBJ);
    tcc_compile_string(state, "int x;");
    return tcc_output_file(state, "full") == -1 ? 42 : 0;
}
END
    ln -s /dev/full full
    "$TCC" main.c -ltcc
    run -42 ./a.out
    contains "$output" "No space left"
}

@test "unreadable-input: a folder is no source or header, and a truncated object is refused" {
    mkdir -p folder.c mine/stdio.h
    refused "Is a directory" -c folder.c -o output
    [[ $("$TCC" -Imine -run hello.c) == "hello 4" ]]
    "$TCC" -c hello.c
    head -c 200 hello.o >short.o
    refused "invalid object file" short.o -o output
}

@test "debug-crashes: -g works with a .s file and with -fcommon" {
    printf '.global one\none: mov $ 1, %%eax\nret\n' >one.s
    echo 'int one(void), common; int main(void) { return one() + common + 2; }' >main.c
    "$TCC" -g -fcommon main.c one.s
    run -3 ./a.out
}

@test "run-destructors: a program under -run ends as a linked one does" {
    cat >main.c <<'END'
#include <stdio.h>
#include <stdlib.h>
__attribute__((destructor)) static void first(void) { puts("first"); }
__attribute__((destructor)) static void second(void) { puts("second"); }
static void handler(void) { puts("handler"); }
int main(int count, char **arguments)
{
    atexit(handler);
    if (count > 1)
        exit(4);
    return 3;
}
END
    for option in -O0 -g; do
        run -3 "$TCC" "$option" -run main.c
        [[ ${lines[*]} == "handler second first" ]]
        run -4 "$TCC" "$option" -run main.c exit
        [[ ${lines[*]} == "handler second first" ]]
    done
}

@test "tcc finds its files when an empty entry of PATH found it" {
    cp -r "$TOOLCHAIN" toolchain
    cd toolchain/bin
    [[ $(env PATH=/nowhere: tcc -run ../../hello.c) == "hello 4" ]]
}
