#!/usr/bin/env bats
# Just below each limit c89 works, and far above it c89 refuses, with a 1 MB stack and little
# memory and time.

load c89

# program EXPRESSION: writes main.c from a Python expression, in which n is $N, and removes the
# last program that was built.
program() {
    rm -f a.out
    python3 -c "n = $N; print($1)" >main.c
}

# limited BELOW MESSAGE EXPRESSION: the program works for n = BELOW and is refused for 200,000.
limited() {
    echo "$3"
    N=$1 program "$3"
    capped "$C89" main.c
    ./a.out
    N=200000 program "$3"
    refuses "over the limit of $2" main.c
}

# in_main BELOW MESSAGE EXPRESSION: likewise, for some statements.
in_main() {
    limited "$1" "$2" "'struct s { struct s *p; } s = {&s}; int x, a[1]; double d;' \
        'int f(int n) { return 0; } int main(void) {' + $3 + '; return 0; }'"
}

@test "nesting in expressions" {
    local nesting="512 levels of nesting"
    in_main 500 "$nesting" "'(' * n + 'x' + ')' * n"
    in_main 500 "$nesting" "'f(' * n + 'x' + ')' * n"
    in_main 500 "$nesting" "'a[' * n + 'x' + ']' * n"
    in_main 500 "$nesting" "'x = ' + '!' * n + 'x'"
    in_main 500 "$nesting" "'x = ' + '(long)(int)' * (n // 2) + 'x'"
    in_main 500 "$nesting" "'x = ' + 'sizeof ' * n + 'x'"
    in_main 500 "$nesting" "'x = ' * n + '0'"
    in_main 500 "$nesting" "'x = ' + 'x ? 1 : ' * n + '0'"
    in_main 250 "$nesting" "'x = ' + 'x + (' * n + 'x' + ')' * n"
    in_main 160 "$nesting" "'x = ' + 'sizeof(char[' * n + '1' + '])' * n"
}

@test "nesting in statements, declarations and initializers" {
    local nesting="512 levels of nesting"
    in_main 500 "$nesting" "'{' * n + '}' * n"
    in_main 500 "$nesting" "'while (x) ' * n"
    in_main 500 "$nesting" "'switch (x) case 1: ' * n"
    in_main 500 "$nesting" "'int ' + '(' * n + 'y' + ')' * n"
    in_main 500 "$nesting" "'int ' + '*' * n + 'y'"
    in_main 500 "$nesting" "'int g' + '(int ' * n + ')' * n"
    in_main 500 "$nesting" "'struct { ' * n + 'int y;' + '} y;' * n"
    in_main 500 "$nesting" "'typedef int t0;' + ''.join(
        f'typedef struct {{ t{i} m; }} t{i + 1};' for i in range(n)) + f't{n} y = {{1}}'"
}

@test "long chains of operators" {
    local depth="2048 operators"
    in_main 2000 "$depth" "'x = x' + ' + x' * n"
    in_main 2000 "$depth" "'x = x' + ' * f(1)' * n"
    in_main 2000 "$depth" "'x = x' + ' < x' * n"
    in_main 2000 "$depth" "'x = x' + ' && x' * n"
    in_main 2000 "$depth" "'d = d' + ' - d' * n"
    in_main 2000 "$depth" "'x++' + ', x++' * n"
    in_main 2000 "$depth" "'s.p = s.p' + '->p' * n"
}

@test "types with many parts" {
    in_main 4000 "4096 parts" "'char y' + '[1]' * n + '; extern char z' + '[1]' * n + '; &y == &z'"
    in_main 4000 "4096 parts" "'int g(int' + ', int' * n + ')'"
    in_main 9 "4096 parts" "'typedef int t0;' + ''.join(
        f'typedef int t{i + 1}(t{i} *, t{i} *);' for i in range(n))"
}

@test "nesting and growth in the preprocessor" {
    local main="'\\nint main(void) { return 0; }'"
    limited 500 "512 levels" "'#if ' + '(' * n + '1' + ')' * n + '\\n#endif' + $main"
    limited 500 "512 levels" "'#if ' + '~' * n + '1\\n#endif' + $main"
    limited 500 "" "'#define F(x) x\\nint ' + 'F(' * n + 'y' + ')' * n + ';' + $main"
    limited 1000 "1024 macro parameters" \
        "'#define F(' + ','.join(f'p{i}' for i in range(n)) + ')' + $main"
    N=60 program "'#define m0\\n' + ''.join(f'#define m{i + 1} m{i} m{i}\\n' for i in range(n)) + 'm60'"
    refuses "tokens made by macros" main.c
    N=60 program "'#define D(x) x x\\n' + 'D(' * n + ';' + ')' * n"
    refuses "tokens held by macros" main.c
    N=60 program "'#define P(x) x##x\\n#define D(x) P(x)\\n' + 'D(' * n + 'a' + ')' * n"
    refuses "tokens made by macros" main.c
    N=200000 program "'#define Z ' + '0' * n + '\\nint a = Z' + ' + Z' * n + ';'"
    refuses "tokens made by macros" main.c
    N=200000 program "'#line 1 \"' + 'a' * n + '\"\\n' + 'extern a[sizeof __FILE__];' * n"
    refuses "tokens made by macros" main.c
}

@test "the strings that # makes count as the work of macros" {
    N=30000 program "'#define F(x)' + ' #x' * n + '\\nF(' + 'a ' * n + ')'"
    refuses "tokens made by macros" -E main.c
}

@test "a macro holds no memory once it is replaced" {
    local use
    for use in "'F(' + ',' * 999 + ')'" "'G(__LINE__ __FILE__)'"; do
        N=60 program "'#define F(' + ','.join(f'p{i}' for i in range(1000)) + ')\\n' \
            '#define H(x)\\n#define G(x) H(x)\\n#define m0 ' + $use + '\\n' + ''.join(
            f'#define m{i + 1} m{i} m{i}\\n' for i in range(n)) + 'm60'"
        run -1 bash -c 'ulimit -v 32768; exec "$@"' - "$C89" main.c
        contains "$output" "tokens made by macros"
    done
}

@test "includes without end, and files without end" {
    echo '#include "main.c"' >main.c
    refuses "200 nested includes" main.c
    for i in $(seq 40); do
        printf '#include "%d.h"\n' $((i + 1)) $((i + 1)) >"$i.h"
    done
    touch 41.h
    refuses "100000 files read" 1.h
    refuses "64 MB of source" <(yes)
}

@test "objects that are too large" {
    local declaration
    for declaration in 'char a[0x40000001];' 'int a[65536][65536][65536][65536];' \
        'char a[0xffffffffffffffff];' 'struct { char a[0x40000000], b; } s;' \
        'char a[][0x20000000] = {{0}, {0}, {0}};' \
        'void f(void) { char a[0x30000000], b[0x30000000]; }' \
        'char a[0x40000000], b[0x40000000]; int main(void) { return *a + *b; }'; do
        echo "$declaration" | tee main.c
        refuses "over the limit of" main.c
    done
}

@test "what is long but flat has no limit" {
    local N=100000 flat
    for flat in \
        "''.join(f'int v{i};' for i in range(n)) + 'int main(void) { return v0; }'" \
        "'struct {' + ''.join(f'int m{i};' for i in range(n)) + '} s; main() { return s.m0; }'" \
        "'int a[] = {' + '1,' * n + '}; main() { return a[99999] - 1; }'" \
        "'main() { int x = 1;' + ''.join(f'if (x == {i}) x = 0; else ' for i in range(n)) + '; return x; }'" \
        "'main() { switch (21) {' + ''.join(f'case {i * 21 % (n + 3)}:' for i in range(n)) + 'return 0; } return 1; }'" \
        "'main() {' + ''.join(f'{{ int x = {i}; goto l{i}; l{i}: x++; }}' for i in range(n)) + '}'" \
        "'main() { return' + ' 0 +' * n + ' sizeof(' + '\"a\"' * n + ') - 100001; }'" \
        "''.join(f'#define m{i} m{i + 1}\\n' for i in range(n)) + 'int m0; main() { return m100000; }'" \
        "'#if 1\\n' * n + 'main() { return __LINE__ - 100001; }\\n' + '#endif\\n' * n"; do
        echo "$flat"
        program "$flat"
        capped "$C89" main.c
        ./a.out
    done
}

@test "the members of nested unnamed members are named only once" {
    N=20000 program "'struct {' * 500 + ''.join(f'int m{i};' for i in range(n)) + '} const;' * 499 \
        + '} s; main() { return s.m19999; }'"
    capped "$C89" main.c
    ./a.out
}

@test "many #line directives do not slow --map" {
    N=200000 program "'main() { int x;' + ''.join(f'\\n#line {2 * i + 1}\\nx++;' for i in range(n)) + '}'"
    capped "$C89" --map map main.c
    [[ $(grep -c ' main.c:[0-9]*[13579]$' map) -ge 200000 ]]
}
