#!/usr/bin/env bats
# minic, against gcc and on its own.

load ../stage1/compiler
COMPILER=$BUILD/stage2/minic
CASES=$BATS_TEST_DIRNAME/cases
SHOW="#include \"$CASES/show.h\""

# agrees FILE: it prints the same whether it is built by minic, by gcc or by c89.
agrees() {
    gcc -std=c89 -w -fwrapv "$1" -o reference
    ./reference one two >expected
    [ -s expected ]
    rm -f out
    "$COMPILER" "$1" out
    ./out one two >printed
    diff expected printed
    rm out
    "$BUILD/stage3/c89" -o out "$1"
    ./out one two >printed
    diff expected printed
}

# rejects_body MESSAGE STATEMENT
rejects_body() {
    rejects "in:3: $1" 'struct s { int m; } s; int i, *p, a[2], f(int); void *v;' 'int main(void) {' "$2" '}'
}

# refuses FEATURE LINE
refuses() {
    rejects "minic does not support $1" "$2"
}

@test "the case programs behave as with gcc and c89" {
    for file in "$CASES"/*.c; do
        agrees "$file"
    done
}

@test "seeded integer expressions behave as with gcc and c89" {
    cp "$CASES/show.h" .
    for seed in {1..8}; do
        python3 "$BATS_TEST_DIRNAME/expressions.py" "$seed" >"$seed.c"
        agrees "$seed.c"
    done
}

@test "seeded programs behave as with gcc and c89" {
    cp "$CASES/show.h" .
    for seed in {1..12}; do
        python3 -B "$BATS_TEST_DIRNAME/programs.py" "$seed" >"$seed.c"
        agrees "$seed.c"
    done
}

@test "c89 writes the same bytes whether minic or gcc built it" {
    local source=$ROOT/stage3/c89
    build_on_host by-gcc gcc -w
    "$COMPILER" "$source/c89.c" by-minic
    for file in "$source/c89.c" "$CASES"/*.c; do
        ./by-gcc -o expected "$file"
        ./by-minic -o out "$file"
        cmp expected out
    done
}

@test "each instruction is what its comment says" {
    run -0 python3 "$BATS_TEST_DIRNAME/check_instructions.py" "$ROOT/stage2/x86.b"
    [ "$output" = "$(grep -c 0x "$ROOT/stage2/x86.b") agree" ]
    sed 's/setle/setl/' "$ROOT/stage2/x86.b" >faulty.b
    run -1 python3 "$BATS_TEST_DIRNAME/check_instructions.py" faulty.b
}

@test "variable arguments, system calls and the exit status" {
    prints $'61\nfffffffffffffffe\n10000000000\n62\n6' "$SHOW" "#include \"$ROOT/stage3/libc/include/stdarg.h\"" \
        'void f(char c, ...) { va_list l; va_start(l, c); SHOW(c), SHOW(va_arg(l, int));' \
        '    SHOW(va_arg(l, long)), SHOW(*va_arg(l, char *)); }' \
        "int any(); int main() { f('a', (char)-2, 1L << 40, \"b\"); SHOW(any(2, 3)); return 0; }" \
        'int any(int a, int b) { return a * b; }'
    prints $'fffffffffffffff7\n45' "$SHOW" 'int main(void) { long self = __syscall(2, (long)"out", 0, 0, 0, 0, 0);' \
        'SHOW(__syscall(3, -1, 0, 0, 0, 0, 0)); SHOW(((char *)__syscall(9, 0, 9, 1, 2, self, 0))[1]); return 0; }'
    echo 'int main(void) { return __MINIC__ + __HEXROOT__ + 40; }' >in
    "$COMPILER" in out
    run -42 ./out
}

@test "includes and __file_text are relative to their file" {
    mkdir 'a b'
    printf '\357\273\277"\\n\r\n\351' >'a b/text'
    echo '#include "second"' >'a b/first'
    printf '%s\n' '#define TEXT(name) __file_text("./" name)' \
        'char text[] = "<" TEXT("text") ">", *pointer = __file_text("text");' >'a b/second'
    prints $'3c 22 5c 6e a e9 a 3e 0 \n5c' "$SHOW" '#include "a b/first"' \
        'int main(void) { SHOW_BYTES(text); SHOW(pointer[1]); return 0; }'
    rejects 'in:2: cannot read text' '' 'char *p = __file_text("text");'
    rejects 'in:1: cannot read second' '#include "second"'
    rejects 'in:3: expected' '#include "a b/first"' '' 'int 1;'
    echo '#endif' >>'a b/second'
    rejects 'a b/second:3: #endif without #ifdef' '#ifndef X' '#include "a b/first"'
}

@test "the map leads to the source" {
    printf '%s\n' "#define ZERO \\" '0' '/*' '*/ int crash(int *p) {' 'int x = ZERO;' 'x = *p;' 'return x; }' >header
    printf '%s\n' '#include "header"' 'int main(void) {' 'return crash(0);' '}' >in
    "$COMPILER" in out map
    [ "$(fault_place)" = header:6 ]
    contains "$(<map)" ' in:3'
    "$COMPILER" in unmapped
    cmp out unmapped
}

@test "C outside the subset is refused by name" {
    refuses 'floating types' 'float x;'
    refuses 'floating types' 'long double x;'
    for number in 1.5 .5 1e3 1E-3 09.; do
        refuses 'floating constants' "int x = $number;"
    done
    refuses 'long long' 'long long x;'
    refuses 'long long' 'long x = 1ULL;'
    refuses bit-fields 'struct { int x : 1; } s;'
    refuses 'unnamed members' 'struct { union { int x; }; } s;'
    refuses 'implicit int' 'static x;'
    for specifiers in 'short char' 'long unsigned' 'const static int' 'int static' 'unsigned void'; do
        refuses 'specifiers that conflict, or are not in the usual order' "$specifiers x;"
    done
    refuses 'parentheses in a declarator' 'int (f)(void);'
    for definition in 'x[][2] = {1, 2}' 'x = {1}' 'x[1] = 1'; do
        refuses 'initializers that leave out braces or add them' "int $definition;"
    done
    refuses 'initializers that leave out braces or add them' 'char x[] = {"a"};'
    for constant in '1 < 2' '!1' '1 && 2' '1 ? 2 : 3' '7 / -2' '~0UL % 10' '~0UL >> 60'; do
        refuses 'conditions in one, nor division' "int x = $constant;"
        refuses 'conditions in one, nor division' "enum { X = $constant };"
    done
    refuses 'structs and unions as' 'struct s { int x; }; void f(struct s x) {}'
    refuses 'structs and unions as' 'struct s { int x; } f(void) {}'
    refuses 'structs and unions as' 'struct s { int x; } s; void f(int, ...); void g(void) { f(1, s); }'
    refuses 'structs and unions as' 'struct s { int x; } f(void); void g(void) { f(); }'
    refuses 'old-style definitions' 'int f(x) int x; {}'
    refuses 'braced or array initializers' 'void f(void) { int x[] = {1}; }'
    refuses 'braced or array initializers' 'void f(void) { char x[] = "a"; }'
    refuses 'wide characters' 'int *x = L"a";'
    refuses 'character constants of several bytes' "int x = 'ab';"
    refuses 'wide characters' $'#define L\nchar *x = L"a";'
    refuses 'wide characters' "int x = L'a';"
    refuses trigraphs 'char *x = "??!";'
    refuses trigraphs $'/* *??/\n/ int x; /* */'
    rejects 'in:2: minic does not support trigraphs' '#ifdef X' '??=else' '#endif'
    refuses '// comments' '// note'
    refuses '// comments' $'#ifdef X\n//*\n#else\n/* */\n#endif'
    refuses '#include <file>' '#include <stdio.h>'
    for directive in if line pragma error; do
        refuses "#$directive" "#$directive 1"
    done
    refuses '#elif' $'#ifdef X\n#elif 1'
    refuses '#elif' $'#ifndef X\n#elif 1'
    refuses 'the # operator' $'#define S(x) #x\nchar *s = S(1);'
    refuses 'the ## operator' $'#define P(x) a##x\nint P(1);'
    refuses 'variadic macros' '#define V(...)'
    refuses 'a macro whose expansion names it' $'#define x (y + 1)\n#define y x\nint z = x;'
    refuses 'a macro whose expansion names it' $'#define f(x) x\nint f(f)(void);'
    refuses 'a line that ends in a backslash with no blank' $'in\\\nt x;'
    refuses 'a line that ends in a backslash with no blank' $'/* *\\\n/ int x; /* */'
    refuses 'a string that goes on in the next line' $'char *x = "a \\\nb";'
}

@test "mistakes in tokens and directives are reported" {
    rejects_body 'unterminated comment' '/*/'
    rejects_body 'unterminated string' '"a'
    rejects_body 'invalid escape' '"\q";'
    rejects_body 'invalid escape' '"\x100";'
    rejects_body 'empty character constant' "'';"
    rejects_body 'invalid number 08' '08;'
    rejects_body 'invalid number 0x' '0x;'
    rejects_body 'the number is too large' '18446744073709551616;'
    rejects_body 'the number is too large' '0x10000000000000000;'
    rejects_body 'the number is too large' '92233720368547758080;'
    rejects_body 'stray byte 0x40' '@;'
    rejects_body 'stray byte 0xc2' $'i\302\240= 1;'
    rejects_body '#ifdef without #endif' '#ifdef X'
    rejects_body '#ifdef without #endif' '#ifndef X'
    rejects_body 'extra text after the directive' '#undef X Y'
    rejects_body 'expected a name in the directive' '#define 1'
    rejects 'in:3: #else without #ifdef' '#ifdef X' '#else' '#else'
    rejects "in:2: wrong number of arguments for macro 'M'" '#define M(a)' 'M(1, 2)'
    rejects "in:2: wrong number of arguments for macro 'M'" '#define M(a, b)' 'M(1)'
    rejects "in:2: wrong number of arguments for macro 'M'" '#define M()' 'M(1)'
    rejects "in:2: unterminated call of macro 'M'" '#define M(a)' 'M(1' ''
}

@test "mistakes in expressions and statements are reported" {
    rejects_body "'x' is not declared" 'x(1);'
    rejects_body "'f' is never defined" 'f(1);'
    rejects_body "'away' is never defined" 'goto away;'
    rejects_body 'too many arguments' 'f(1, 2);'
    rejects_body 'too few arguments' 'f();'
    rejects_body 'expected a function' 'p(1);'
    rejects_body 'expected a pointer' '*i;'
    rejects_body 'expected an integer' 'p + p;'
    rejects_body 'expected an integer or a pointer' 'if (s) ;'
    rejects_body 'expected an lvalue' '(int)i = 1;'
    rejects_body 'expected ; but found i' 'i i;'
    rejects_body 'invalid operands for *' 'p * 2;'
    rejects_body 'the operands have incompatible types' 'p == 1;'
    rejects_body 'cannot convert from integer to pointer' 'p = i;'
    rejects_body 'cannot convert from pointer to integer' 'i += p;'
    rejects_body 'cannot convert from pointer to array' 'a = p;'
    rejects_body 'cannot cast to this struct' '(struct s)i;'
    rejects_body "there is no member 'x'" 's.x;'
    rejects_body "there is no member 'x'" 'x: main.x;'
    rejects_body 'the size of this void type is not known' 'v++;'
    rejects_body 'break outside a loop' 'break;'
    rejects_body 'continue outside a loop' 'switch (i) continue;'
    rejects_body 'case outside a switch' 'case 1: ;'
    rejects_body "'case' is defined twice" 'switch (i) { case 1: case 2 - 1: ; }'
    rejects_body 'expected a constant' 'switch (i) case 1 / 0: ;'
    rejects_body "'here' is defined twice" 'here: here: ;'
}

@test "mistakes in declarations are reported" {
    rejects_body "'x' is declared twice" 'int x; long x;'
    rejects_body "'x' is declared twice" 'struct { int x, x; } y;'
    rejects_body "conflicting types for 'i'" 'extern long i;'
    rejects_body "'s' is another kind of tag" 'union s x;'
    rejects_body 'the size of this struct type is not known' 'struct t { struct t inner; };'
    rejects_body 'the size of an array must be positive' 'int x[-1];'
    rejects_body "the value of 'B' does not fit an int" 'enum { A = 2147483647, B };'
    rejects_body 'expected a constant' 'static int x = i;'
    rejects_body 'expected a constant' 'int x; static int *y = &x;'
    rejects_body 'the initializer is too long' 'static int x[1] = {1, 2};'
    rejects_body 'the initializer is too long' 'static union { int x, y; } z = {1, 2};'
    rejects_body 'the initializer is too long' 'static char x[1] = "ab";'
    rejects 'in:1: a parameter has no name' 'int f(int) {}'
    rejects "in:2: 'x' is defined twice" 'int x = 1;' 'int x = 2;'
    rejects "in:1: 'main' is never defined" ''
}

@test "past a limit comes a quick refusal" {
    for nested in '(' '{' '- ' '(int)' 'f(' 'i = ' 'a[' 'if (i) ; else' 'i ? i : ' 'struct {' 'int (*x)('; do
        rejects_body 'nested too deeply' "%[50000 $nested]%"
    done
    rejects_body 'nested too deeply' "int %[20000 *]%"
    rejects_body 'nested too deeply' "static int x %[20000 [1]]% = {1};"
    rejects_body 'an object or a function' 'int x[4096][4096];'
    rejects_body 'an object or a function' 'char x[0x4000000000000000][4];'
    rejects_body 'an object or a function' 'char x[10000000], y[10000000];'
    rejects_body 'the output is larger than 16 MB' 'static char x[10000000], y[10000000];'
    rejects 'an offset is larger than 2 GB' 'char *p, i; struct t { char x[16000000], y; };' \
        'void f(void) { i = %[200 ((struct t *)&]% ((struct t *)p) %[200 ->y)]% ->y; }'
    rejects_body 'a number has more than 100 digits' "0x$(printf %0101d 1);"
    rejects_body 'a number has more than 100 digits' "\"\\x$(printf %0101d 1)\";"
    rejects 'in:1: includes are nested too deeply' '#include "in"'
    rejects "out of memory (the program's own limit" '#define D(x) x x' "%[40 D(]% 1 %[40 )]%"
    rejects "out of memory (the program's own limit" '#define S(x) x' "%[20000 S(]% 1 %[20000 )]%"
}

@test "up to the limits, any shape of input works" {
    prints 1 "$SHOW" "int main(void) %[500 {]% SHOW(1); return 0; %[500 }]%"
    prints 1 "$SHOW" "int main(void) { int i = %[500 (]% 1 %[500 )]%; SHOW(i); return 0; }"
    prints 4e21 "$SHOW" "int i = 1; int main(void) { SHOW(%[20000 i +]% 1); return 0; }"
    prints 9c3f "$SHOW" "struct { %[40000 int m@;]% } s; int main(void) {" \
        "switch (39999) { %[40000 case @: l@: s.m@ = @;]% } SHOW(s.m39999); return 0; }"
    prints 1 "$SHOW" "int i; int main(void) { %[250000 i = 1;]% SHOW(i); return 0; }"
}

@test "damaged sources never crash it" {
    cp "$CASES/show.h" .
    for file in "$CASES"/{macros,statics,types}.c; do
        survives_damage "$file" "$COMPILER" damaged out map
    done
}

@test "files as people save them" {
    prints 'e9 c3 a9 0 ' "$SHOW" $'/* \351 */\f' "#define TEXT \\" $'\t"\351\303\251"' '#ifdef TEXT' \
        'int main(void) { SHOW_BYTES(TEXT); return 0; }' '#endif'
    reads_as_saved in
}

@test "it builds c89 in 200 MB of address space, and says when the system refuses more" {
    in_200_mb "$COMPILER" "$ROOT/stage3/c89/c89.c" out map
    cmp out "$BUILD/stage3/c89-first"
    write_input '#define D(x) x x' "%[40 D(]% 1 %[40 )]%"
    outgrows_200_mb "$COMPILER" in out
}

@test "output is written safely" {
    writes_safely "$CASES/statics.c"
}
