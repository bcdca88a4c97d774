#!/usr/bin/env bats
# The preprocessor. A title that starts with a name and a colon tests the fix of that name.

load toolchain

# tokens COMPILER ARGUMENT...: what -E makes of the input, without the white space outside strings.
tokens() {
    "$1" -w -E -P "${@:2}" | tr '\n' ' ' | grep -oE '"([^"\\]|\\.)*"|[[:alnum:]_]+|[^[:space:]]'
}

# prints EXPECTED ARGUMENT...: the program prints that, whether tcc or gcc builds it.
prints() {
    local compiler
    for compiler in "$TCC" gcc; do
        "$compiler" -w "${@:2}" -o program
        diff <(./program) <(echo "$1")
    done
}

@test "random conditions and macro calls give what gcc gives" {
    for kind in conditions calls; do
        for seed in 1 2 3; do
            "$BATS_TEST_DIRNAME/macros.py" "$kind" "$seed" >input.c
            tokens "$TCC" input.c >ours
            tokens gcc input.c >theirs
            (($(wc -l <ours) > 1000))
            diff ours theirs
        done
    done
}

@test "upstream's tests of the preprocessor, with the C99 standard's examples, pass" {
    cd "$BUILD/src/tcc/tests/pp"
    for source in *.[cS]; do
        "$TCC" -E -P "$source" 2>&1 | diff -wB - "${source%.*}.expect"
    done
}

@test "a condition that is no integer expression is refused" {
    for condition in '1 2' '1.5' '"text"' '1 / 0' '(1' '1 ? 2' ''; do
        printf '#if %s\n#endif\n' "$condition" >bad.c
        run -1 "$TCC" -c bad.c
        contains "$output" "bad.c:1: error"
    done
}

@test "trigraphs: only on request, and across the ends of the read buffer" {
    echo 'int puts(); int main(void) { puts("??=??(??)??<??>??!??-???-??a"); return 0; }' >main.c
    prints '??=??(??)??<??>??!??-???-??a' main.c
    prints '??=??(??)??<??>??!??-???-??a' -std=gnu99 main.c
    for option in -trigraphs -ansi -std=c99; do
        prints '#[]{}|~?~??a' "$option" main.c
    done
    yes '??-x' | head -n 20000 >long.c
    [[ $("$TCC" -trigraphs -E -P long.c | sort -u | xargs) == "~x" ]]
}

@test "language-standard: the macros are gcc's, and unreserved names are the program's" {
    echo '__STDC_VERSION__ __STRICT_ANSI__ unix' >macros.c
    for option in -ansi -std={c89,c90,gnu89,iso9899:1990,iso9899:199409,c99,gnu99,c11,gnu11}; do
        diff <(tokens "$TCC" "$option" macros.c) <(tokens gcc "$option" macros.c)
    done
    cat >names.c <<'END'
#include <stdio.h>
static int asm = 1, typeof = 2, inline = 3, restrict = 4, getline = 10;
int main(void)
{
    printf("%d\n", asm + typeof + inline + restrict + getline //* a comment */ 2
    );
    return 0;
}
END
    prints 15 -ansi names.c
}

@test "character-constants: the sign follows char's, and several characters do not mix" {
    cat >main.c <<'END'
#include <stdio.h>
int main(void) { printf("%d %x\n", '\377', 'a\377'); }
END
    prints "-1 61ff" main.c
    prints "255 61ff" -funsigned-char main.c
}

@test "pragma-once: a file is read once, however its path is spelled" {
    mkdir sub
    printf '#pragma once\nfirst\n' >first.h
    printf '_Pragma("once")\nsecond\n' >sub/second.h
    printf '#include "%s"\n' first.h ./first.h sub/{../first.h,second.h,./second.h} >main.c
    [[ $(tokens "$TCC" main.c | xargs) == "first second" ]]
}

@test "end-of-included-file: nothing of its state reaches the file that included it" {
    touch empty.h
    printf 'again\n#include "empty.h"\n#ifndef GUARD\n#define GUARD\n#endif\n' >twice.h
    printf '#include "twice.h"\n#include "twice.h"\n' >main.c
    [[ $(tokens "$TCC" main.c | xargs) == "again again" ]]

    printf 'int x;' >unfinished.h
    printf '#define NAME "unfinished.h"\n#include NAME\n#define Y\n' >main.c
    "$TCC" -c main.c

    mkdir first second
    printf '#define NAME <next.h>\n#include_next NAME\n' >first/next.h
    echo found >second/next.h
    [[ $(echo '#include <next.h>' | tokens "$TCC" -Ifirst -Isecond -) == found ]]
}

@test "preprocessed-spaces: -E keeps tokens apart" {
    printf '#define S(a) a\nS(x)1 S(1)2 S(1). S(<)< S(/)* S(-)> S(=)= S(L)"" S(x)(y)\n' >main.c
    [[ $("$TCC" -E -P main.c) == 'x 1 1 2 1 . < < / * - > = = L "" x(y)' ]]
}

@test "-E passes on #line and _Pragma" {
    printf '#line 3 "other.y"\n_Pragma("pack(1)") int a;\nint b = c;\n' >main.c
    "$TCC" -E main.c -o main.i
    grep -x '#pragma pack(1)' main.i
    run -1 "$TCC" -c main.i
    contains "$output" "other.y:4: error"
}

@test "include-path-options: -iquote comes first, for quotes only, and -idirafter last" {
    mkdir quote plain late
    echo quote >quote/a.h
    echo plain >plain/a.h
    echo late | tee late/{a,b,stdbool}.h
    printf '#include %s\n' '"a.h"' '<a.h>' '<b.h>' '<stdbool.h>' >main.c
    [[ $(tokens "$TCC" -idirafter late -Iplain -iquote quote main.c | xargs) == "quote plain late" ]]
}

@test "byte-order-mark: sources saved with it and with CRLF mean the same" {
    for name in skipped-text splice-in-escape directive-after-macro-name line-directive digraphs; do
        sed '1s/^/\xef\xbb\xbf/; s/$/\r/' "$CASES/fixes/$name.c" >saved.c
        "$TCC" -run saved.c | diff - "$CASES/fixes/$name.out"
    done
}
