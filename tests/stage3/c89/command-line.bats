#!/usr/bin/env bats
# c89's options, its output files and the form of its diagnostics.

load c89

hello() {
    printf '#include <stdio.h>\nint main(void) { puts("hello"); return 0; }\n' >"${1:-hello.c}"
}

@test "--help and --version" {
    run -0 "$C89" --help
    contains "$output" "Usage: c89"
    run -0 "$C89" --version
    [[ $output == "c89 (Hexroot) $("$ROOT/bootstrap.sh" --version | cut -d ' ' -f 2)" ]]
}

@test "an ordinary command line works, and the output is a.out by default" {
    hello
    "$C89" -O2 -g -w -Wall -Wextra -ansi -pedantic -std=c89 hello.c -lm
    [[ $(./a.out) == hello ]]
}

@test "a bad command line is refused" {
    hello
    refuses "no input files"
    refuses "unknown option '-x'" -x hello.c
    refuses "unknown option '-lcurses'" hello.c -lcurses
    refuses "-o needs a value" hello.c -o
    refuses "there is no -c" -c hello.c
    refuses "must be one line" $'-DA=1\n#error' hello.c
    refuses "cannot read absent.c: no such file or directory" absent.c
    refuses "cannot read .: it is a directory" .
}

@test "-D and -U apply in order to each file, and not to the library" {
    echo 'A B F(2) C' >one.c
    printf '#undef A\nA B\n' >two.c
    run -0 "$C89" -E -DA -D B=x=y '-DF(n)=n*n' -DC -U C two.c one.c
    [[ $output == $'A x=y\n1 x=y 2*2 C' ]]
    hello
    prints hello -Dchar=char -Dwhile=if -Dreturn=return hello.c
}

@test "a quoted include looks beside its includer, then in -I in order, then in the library" {
    mkdir -p source first second
    printf '#include "a.h"\n#include "b.h"\n#include <a.h>\n#include "limits.h"\nCHAR_BIT\n' \
        >source/main.c
    echo beside >source/a.h
    echo first >first/a.h
    echo first_b >first/b.h
    echo second_b >second/b.h
    run -0 "$C89" -E -Ifirst -I second source/main.c
    [[ $(grep -v ^typedef <<<"$output") == $'beside\nfirst_b\nfirst\n8' ]] # limits.h has some
}

@test "a guarded header is read again once its guard is undefined" {
    printf '#ifndef G\n#define G\nonce\n#endif\n' >guarded.h
    printf '#ifndef H\n#define H\n#endif\nalways\n' >open.h
    printf '#include "%s.h"\n' guarded guarded open open >main.c
    printf '#undef G\n#include "guarded.h"\n' >>main.c
    run -0 "$C89" -E main.c
    [[ $output == $'once\nalways\nalways\nonce' ]]
}

@test "the output of -E compiles to the same program" {
    "$C89" -E -o whole.c "$ROOT/stage3/c89/c89.c"
    "$C89" -o again whole.c
    cmp again "$BUILD/stage3/c89"
}

@test "__DATE__ and __TIME__ follow SOURCE_DATE_EPOCH, or else are fixed" {
    echo '__DATE__ __TIME__' >date.c
    run -0 env -u SOURCE_DATE_EPOCH "$C89" -E date.c
    [[ $output == '"Jan  1 1970" "00:00:00"' ]]
    for seconds in 951782400 1709251199 4107542400 253402300799; do
        SOURCE_DATE_EPOCH=$seconds run -0 "$C89" -E date.c
        [[ $output == "$(LC_ALL=C date -u -d "@$seconds" '+"%b %e %Y" "%T"')" ]]
    done
    SOURCE_DATE_EPOCH=soon refuses "SOURCE_DATE_EPOCH is 'soon'" -E date.c
}

@test "c89 works alone in an empty root, with an empty environment" {
    mkdir root
    cp "$BUILD/stage3/c89" root
    hello root/hello.c
    unshare -r env -i "$(PATH=$PATH:/usr/sbin command -v chroot)" root /c89 hello.c
    [[ $(root/a.out) == hello ]]
}

@test "a diagnostic shows the chain of includes, the line and a caret" {
    echo '#include "outer.h"' >main.c
    printf '\n#include "inner.h"\n' >outer.h
    printf 'int a = \\\n\t/* \303\251 */ b;\n' >inner.h
    run -1 "$C89" main.c
    [[ ${lines[0]} == "In file included from main.c:1:" ]]
    [[ ${lines[1]} == "In file included from outer.h:2:" ]]
    [[ ${lines[2]} == "inner.h:2:11: error: 'b' is not declared" ]]
    [[ ${lines[3]} == $'\t/* \303\251 */ b;' ]]
    [[ ${lines[4]} == $'\t        ^' && ${#lines[@]} == 5 ]]
}

@test "a name that is missing or defined twice is reported where it is used or defined" {
    echo 'int f(void); int main(void) { return f(); }' >main.c
    echo 'int f(void) { return 0; }' | tee one.c >two.c
    refuses "main.c:1:38: error: 'f' is not defined anywhere" main.c
    refuses "two.c:1:5: error: 'f' is already defined in another file" main.c one.c two.c
    refuses "the program has no function 'main'" one.c
}

@test "a failed run leaves the old output, and no other file" {
    mkdir out
    echo old >out/program
    echo 'int main(void) { return x; }' >bad.c
    hello
    refuses "not declared" bad.c -o out/program
    run -1 bash -c 'trap "" XFSZ; ulimit -f 1; exec "$@"' - "$C89" hello.c -o out/program
    contains "$output" "cannot write out/program: file too large"
    [[ $(cat out/program) == old && $(ls out) == program ]]
    refuses "cannot write absent/program: no such file or directory" hello.c -o absent/program
    refuses "no space left on device" hello.c -o /dev/full
}

@test "an input is never replaced by the output" {
    hello
    echo '#include "hello.c"' >main.c
    refuses "both an input and an output" hello.c -o ./hello.c
    refuses "both an input and an output" main.c --map hello.c
    cp hello.c a.out
    refuses "both an input and an output" a.out
    echo 'char *text = __file_text("hello.c");' >carrier.c
    refuses "both an input and an output" carrier.c -o hello.c
    prints hello hello.c
}

@test "the output is executable whatever the umask, and no segment is writable and executable" {
    hello
    (umask 177 && "$C89" hello.c)
    [[ $(stat -c %a a.out) == 755 ]]
    run -0 readelf --all --wide a.out
    [[ $output != *Warning* && $output != *INTERP* ]]
    [[ $(awk '$1 == "LOAD" { printf "%s%s ", $7, $8 ~ /E/ ? $8 : "" }' <<<"$output") == "R RE RW " ]]
    [[ $(awk '$1 == "GNU_STACK" { print $7 }' <<<"$output") == RW ]]
}

@test "an output is written through symbolic links, which stay as they are" {
    hello
    "$C89" hello.c -o expected --map expected.map
    mkdir real links
    echo old >real/program
    ln -s ../real/program links/inner
    ln -s "$PWD/links/inner" outer
    ln -s ../real/new.map links/dangling
    "$C89" hello.c -o outer --map links/dangling
    [[ -L outer && -L links/inner && -L links/dangling && -x real/program ]]
    cmp expected real/program
    cmp expected.map real/new.map

    run -1 bash -c 'trap "" XFSZ; ulimit -f 1; exec "$@"' - "$C89" hello.c -o outer
    cmp expected real/program
    ln -s loop loop
    refuses "cannot write loop: too many levels of symbolic links" hello.c -o loop
    ln -s hello.c source
    refuses "both an input and an output" hello.c -o source
}

@test "a link to standard output writes to the file or pipe that is open there" {
    hello
    "$C89" hello.c -o expected --map expected.map
    ln -s /proc/self/fd/1 stdout # as /dev/stdout is, which a faulty c89 would replace
    touch program
    ln program same-file
    "$C89" hello.c -o stdout >program
    cmp expected same-file
    [[ -L stdout && $(./program) == hello ]]

    "$C89" hello.c -o stdout | cmp expected -
    "$C89" hello.c --map stdout >map
    cmp expected.map map
    echo word >word.c
    "$C89" -E word.c -o stdout >text
    [[ $(<text) == word && ! -x text ]]
}

@test "a full quota is named, whichever call meets it" {
    local call
    hello
    mkdir out
    for call in write rename; do
        run -1 strace -o /dev/null -e "inject=$call:error=EDQUOT:when=1" "$C89" hello.c -o out/program
        [[ $output == "c89: error: cannot write out/program: disk quota exceeded" && -z $(ls out) ]]
    done
}

@test "c89 builds itself under ulimit -v 200000, and the result works there" {
    hello
    (ulimit -v 200000 && "$C89" "$ROOT/stage3/c89/c89.c" -o again && ./again hello.c)
    [[ $(ulimit -v 200000 && ./a.out) == hello ]]
}

@test "when memory runs out, the message names the host's limit" {
    echo 'char a[1 << 28] = {1}; int main(void) { return a[0]; }' >large.c
    run -1 bash -c 'ulimit -v 200000; exec "$@"' - "$C89" large.c
    [[ $output == "c89: error: out of memory: the host limits address space (ulimit -v)" ]]
    run -1 bash -c 'ulimit -d 200000; exec "$@"' - "$C89" large.c
    [[ $output == "c89: error: out of memory: the host limits data size (ulimit -d)" ]]
}

@test "only the functions that are reached are kept, and gdb shows their names" {
    cat >crash.c <<'C'
static int unused(void) { return 1; }
static int inner(int *p) { return *p; }
int outer(void) { return inner(0); }
int main(void) { return outer(); }
C
    "$C89" crash.c
    run -0 nm a.out
    [[ $output == *inner* && $output != *unused* && $output != *printf* ]]
    run -0 gdb -batch -ex run -ex backtrace ./a.out
    [[ $output == *"#0 "*"in inner ()"*"#1 "*"in outer ()"*"#2 "*"in main ()"* ]]
}

@test "--map leads from an address to its line" {
    printf 'int x;\nint main(void)\n{\n    x = 0x1234;\n\n    x = 0x5678;\n    return 0;\n}\n' >main.c
    "$C89" --map map main.c -o mapped
    "$C89" main.c
    cmp a.out mapped
    LC_ALL=C sort -c map
    # shellcheck disable=SC2016 # the dollar is objdump's
    address=$(objdump -d a.out | awk -F '[ :]+' '/\$0x5678/ { print $2 }')
    grep -x "$address main.c:6" map
}

@test "each extension works, and -pedantic-errors refuses it" {
    local program
    while read -r program; do
        echo "$program"
        printf '%s\n' "$program" >main.c
        prints "" main.c
        refuses "is not part of C89" -pedantic-errors main.c
    done <<'C'
int main(void) { long long a = 1LL << 40; return a != 0x10000000000; }
int main(void) { return 0; } // a comment
struct s { char c; union { int a; int b; }; } s; int main(void) { s.a = 3; return s.b - 3; }
struct s { unsigned char a : 3; } s = {9}; int main(void) { return s.a - 1; }
static inline int f(void) { return 0; } int main(void) { return f(); }
int f(void) { return 0; } int main(void) { void *p = f; return ((int (*)(void))p)(); }
int main(int n, char **v) { int a[2] = {n, n + 1}; return a[1] - 2; }
int main(void) { int a; a = 1; int b = a; return b - 1; }
int main(void) { int n = 0; top: { int t = 7; n += t + t; } if (n > 14) goto use; int x = 1; x += x; goto top; use: return x - 2; }
struct s { int a[2]; } v = {1, 2}; struct s f(void) { return v; } int main(void) { return f().a[1] - 2; }
enum { A, }; int main(void) { return A; }
int main(void) { return 0; };
C
}

@test "__attribute__ stands for nothing, and a program may define it" {
    cat >main.c <<'C'
int a __attribute__((unused, aligned(4))) = 1;
#define __attribute__(anything) , b = 2
int c __attribute__((unused));
int main(void) { return a + b - 3; }
C
    prints "" -pedantic-errors main.c
}

@test "-fpermissive lets pointers of different types mix" {
    echo 'int a; unsigned *p = &a; int main(void) { return p != &a; }' >main.c
    refuses "cannot convert 'pointer to int' to 'pointer to unsigned int'" main.c
    prints "" -fpermissive main.c
}

@test "a volatile object is read and written once for each time that the source says" {
    echo 'volatile int v; int y; int main(void) { y = v++; y = v += 2; v; return 0; }' >main.c
    "$C89" main.c
    address=$(nm a.out | sed -n 's/^0*\(.*\) . v$/\1/p')
    run -0 objdump --disassemble=main a.out
    [[ $(grep -c "mov.* 0x$address," <<<"$output") == 3 ]]
    [[ $(grep -c "mov.*,0x$address" <<<"$output") == 2 ]]
    [[ $(grep -c "0x$address" <<<"$output") == 5 ]]
}
