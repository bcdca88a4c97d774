#!/usr/bin/env bats
# The standard headers have every name that C89 gives them, and none that it leaves to programs.
# cases/names lists the former, by header.

load ../../common

NAMES=$BATS_TEST_DIRNAME/cases/names
C89=$BUILD/stage3/c89
KEYWORDS="char const defined double extern float int long short sizeof struct typedef unsigned void"

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    mapfile -t HEADERS < <(cut -d ' ' -f 1 "$NAMES" | sort -u)
    ((${#HEADERS[@]} == 15))
}

# names HEADER [KIND]: prints the standard's names for it, one a line.
names() {
    awk -v header="$1" -v kind="$2" \
        '$1 == header && (kind == "" || $2 == kind) { for (i = 3; i <= NF; i++) print $i }' "$NAMES"
}

# compiles FILE: c89 makes a program of it, which succeeds.
compiles() {
    rm -f program
    "$C89" -o program "$1"
    ./program
}

@test "each header stands alone, can be included twice, and has all its names" {
    for header in "${HEADERS[@]}"; do
        {
            printf '#include <%s>\n' "$header" "$header"
            names "$header" macro | sed 's/.*/#ifndef &\n#error &\n#endif/'
            names "$header" type | sed 's/.*/static & a_&;/'
            names "$header" function | sed 's/.*/#undef &\nvoid (*a_&)() = (void (*)())&;/'
            echo 'int main(void) { return 0; }'
        } >program.c
        compiles program.c
    done
}

@test "no header uses or defines a name that a program may have for itself" {
    find "$ROOT/stage3/libc/include" -name '*.h' -exec cat {} + | grep -ow '[A-Za-z]\w*' |
        sort -u >words
    for header in "${HEADERS[@]}"; do
        { tr " " "\n" <<<"$KEYWORDS" && names "$header"; } >taken
        [[ $header != errno.h ]] || grep '^E[A-Z0-9]' words >>taken
        [[ $header != signal.h ]] || grep '^SIG[A-Z]' words >>taken
        grep -vxFf taken words >free
        grep -qx snprintf free
        {
            sed 's/.*/#define & @/' free
            echo "#include <$header>"
            sed 's/.*/#undef &/' free
            echo 'int main(void) { return 0; }'
        } >uses.c
        compiles uses.c
        {
            echo "#include <$header>"
            sed 's/.*/#ifdef &\n#error &\n#endif/' free
            echo 'int main(void) { return 0; }'
        } >defines.c
        compiles defines.c
    done
}
