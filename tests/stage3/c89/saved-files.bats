#!/usr/bin/env bats
# Files as people save them give the same program.

load c89

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    cat >plain.c <<'C'
#include <stdio.h>
/* A comment. */
#define GREETING "hel\
lo"
int main(void)
{
    printf("%s %d\n", GREETING, __LINE__);
    return 0;
}
#ifdef GREETING
#endif
C
    prints "hello 7" plain.c
}

same_program() {
    rm -f variant
    "$C89" "$1" -o variant
    cmp program variant
}

@test "a byte-order mark, CRLF, CR, no final newline and form feeds" {
    same_program <(printf '\357\273\277' && cat plain.c)
    same_program <(sed 's/$/\r/' plain.c)
    same_program <(tr '\n' '\r' <plain.c)
    same_program <(head -c -1 plain.c)
    same_program <(sed 's/^[#i]/\f&/' plain.c)
}

@test "Latin-1 and UTF-8 in comments and strings" {
    same_program <(sed $'s/A comment/caf\351 caf\303\251/' plain.c)
    printf '%s\n' $'int main(void) { return puts("\351\303\251") < 0 || L\'\351\' != L"\303\251"[0]; }' \
        >accents.c
    prints $'\351\303\251' accents.c
}

@test "spaces and other characters in paths" {
    mkdir "a folder's \$name é"
    cp plain.c "a folder's \$name é/a header.h"
    echo '#include "a header.h"' >"a folder's \$name é/a file.c"
    same_program "$PWD/a folder's \$name é/a file.c"
    echo __FILE__ >'quote"back\slash.c'
    run -0 "$C89" -E 'quote"back\slash.c'
    [[ $output == '"quote\"back\\slash.c"' ]]
}

@test "UTF-16 is named, with or without its mark, and a zero byte is refused" {
    for encoding in UTF-16 UTF-16LE UTF-16BE; do
        iconv -t "$encoding" plain.c >wide.c
        refuses "wide.c:1:1: error: the file is in UTF-16" wide.c
    done
    printf 'int a;\nint\0 b;\n' >zero.c
    refuses "zero.c:2:4: error: a zero byte" zero.c
}

@test "c89's own source, saved with CRLF, gives the same c89" {
    cp -r "$ROOT/stage3/c89" "$ROOT/stage3/libc" .
    find c89 libc -type f -exec sed -i 's/$/\r/' {} +
    "$C89" c89/c89.c -o again
    cmp again "$BUILD/stage3/c89"
}
