#!/usr/bin/env bats
# The b language and its compiler.

load compiler
COMPILER=$BUILD/stage1/b

# runs TEXT STATEMENT...: as the body of main, in which show prints a number.
runs() {
    prints "$1" 'show(x) { print("%d ", x); }' 'main(count, arguments) {' "${@:2}" 'print(".");' '}'
}

# rejects_body MESSAGE STATEMENT
rejects_body() {
    rejects "in:2: $1" 'main(count, arguments) {' "$2" '}'
}

@test "numbers, characters and strings" {
    runs '0 42 42 171 -1 -9223372036854775808 .' \
        'show(0); show(42); show(052); show(0xaB); show(18446744073709551615); show(0x8000000000000000);'
    runs '97 34 39 255 .' "show('a'); show('\"'); show('\\''); show('"$'\377'"');"
    runs '7 8 9 10 11 12 13 0 92 39 34 0 .' \
        "for (auto i = 0; i < 12; i++) show(byte(\"\\a\\b\\t\\n\\v\\f\\r\\0\\\\\\'\\\"\" + i));"
    runs '1 0 0 0 5 .' 'show("if" == "if"); show("a" == "a\0"); show("a" == "ab"); show(length(""));' \
        'show(length("/* */"));'
}

@test "expressions agree with gcc's on longs" {
    python3 - >expressions <<'END'
import random
random.seed(1)
def operand(depth):
    choice = random.randrange(7 if depth else 2)
    if choice < 2:
        return random.choice("abcd")
    if choice == 2:
        return random.choice("-~!") + " " + operand(depth - 1)
    if choice == 3:
        return f"({chain(depth - 1)} ? {chain(depth - 1)} : {chain(depth - 1)})"
    if choice == 4:
        return f"(d * {operand(depth - 1)} {random.choice(['<<', '>>', '/', '%'])} {random.randint(1, 63)})"
    return f"({chain(depth - 1)})"
def chain(depth):
    operators = "+ - * + - * & | ^ == != < > <= >= && ||".split()
    return operand(depth) + "".join(f" {random.choice(operators)} {operand(depth)}"
                                    for _ in range(random.randrange(4)))
for _ in range(500):
    print(f"show({chain(2)});")
END
    local values='a = 0, b = 3, c = -77, d = 0x123456789abcdef'
    gcc -w -fwrapv -include stdio.h -x c -o reference - <<<"void show(long x) { printf(\"%ld \", x); }
        int main() { long $values; $(<expressions) }"
    runs "$(./reference)." "auto $values;" "$(<expressions)"
}

@test "assignments, increments and addresses" {
    runs '7 7 10 8 24 8 3 48 12 4 5 13 .' 'auto x, y; show(x = y = 7); show(y); show(x += 3); show(x -= 2);' \
        'show(x *= 3); show(x /= 3); show(x %= 5); show(x <<= 4); show(x >>= 2); show(x &= 6);' \
        'show(x ^= 1); show(x |= 8);'
    runs '0 2 2 0 0 .' 'auto x; show(x++); show(++x); show(x--); show(--x); show(x);'
    runs '5 16 6 1 9 9 .' 'auto v = allocate(32), i, p = &i; v[2] = 5; show(*(v + 16)); show(&v[2] - v);' \
        'show(v[2 + i++] += 1); show(*p); v[0] = v + 24; (v[0])[0] = 9; show(v[3]); show((v + 32)[-1]);'
    runs '24 0 7 .' 'auto x; show(&0[3]); show(&*0); (x) = "text"; (x) = 7; show(x);'
    runs '255 65280 .' 'auto x; set_byte(&x + 1, -1); show(byte(&x + 1)); show(x);'
}

@test "evaluation goes from left to right, and stops where it can" {
    runs '1 3 6 9 .' 'show(1) && show(2); !show(3) || show(4); 0 ? show(5) : show(6); 0 ? 7 : 0 ? 8 : show(9);'
    prints 123 'f(a, b, c) { print("%d%d%d", a, b, c); }' 'main(n, v) { f(n++, n++, n++); }'
}

@test "statements" {
    runs '2 4 .' 'if (0) show(1); else if (1) show(2); else show(3); if (1) if (0) ; else show(4);'
    runs '1 3 .' 'auto i; while (1) { if (++i == 2) continue; if (i > 3) break; show(i); }'
    runs '0 10 11 20 21 22 .' 'for (auto i = 0; i < 3; i++) for (auto j;; j++) { if (j > i) break; show(i * 10 + j); }'
    runs '1 3 .' 'auto i; for (i = 0; i < 4; i++) { while (1) break; if (i % 2 == 0) continue; show(i); }'
    runs '0 0 .' 'for (auto i = 2; i--;) { auto fresh; show(fresh++); } { auto i, fresh; }'
    runs '1 2 3 .' 'auto a = 1; { auto x = 8, y = 9; } auto b = 2; if (0) { auto z; } auto c = 3;' \
        'show(a), show(b), show(c);'
    runs '5 14 .' 'for (auto i, j = 5; show(i * 10 + j), i < 1; i++, j--) ;'
}

@test "constants, globals, tables and functions" {
    prints '0 1 -5 -4 1 97' "const { A, B, C = -5, D, E = B, F = 'a' }" \
        'main(n, v) { print("%d %d %d ", A, B, C); print("%d %d %d", D, E, F); }'
    prints '0 3 two -1 1' 'global a, b; const { ONE = 1 } table T { -ONE, "two" } table U { T }' \
        'main(n, v) { b = 3; print("%d %d %s ", a, b, T[1]); print("%d %d", U[0][0], T[1] == "two"); }'
    prints '1 0 0' 'main(n, v) { auto even = 10; print("%d %d %d", even(even), odd(even), nothing()); }' \
        'even(n) { return n ? odd(n - 1) : 1; } odd(n) { if (n) return even(n - 1); return; } nothing() { 5; }'
}

@test "calls, records and checks" {
    prints 654321 'f(a, b, c, d, e, g) { auto h = g; return a + 10 * (b + 10 * (c + 10 * (d + 10 * (e + 10 * h)))); }' \
        'main(n, v) { print("%d", f(1, 2, 3, 4, f(5, 0, 0, 0, 0, 0), 6)); }'
    runs '64 1 2 3 4 5 6 7 8 .' 'auto n, record = record(++n, ++n, record(++n)[0], 4, 5, 6, 7, 8);' \
        'show(record() - record); for (n = 0; n < 8; n++) show(record[n]);'
    runs '1 3 2 .' 'auto text = "abc"; show(search(text, 98) - text); show(search(text, 1) - text);' \
        'show(span(text, "ba") - text);'
    runs '1 97 98 0 .' 'auto to = allocate(8); show(copy(to, "abc", 2) == to); copy(to + 2, "d", 0);' \
        'for (auto i; i < 3; i++) show(byte(to + i));'
    echo 'main(n, v) { check_nesting(); main(n, v); }' >in
    "$COMPILER" in out
    refused 'nested too deeply' ./out
    echo 'main(n, v) { require(n, "no"); require(0, "%d %s %x", 1, "two", 255); }' >in
    "$COMPILER" in out
    refused '1 two ff' ./out
}

@test "a program reads its arguments and files, writes files, and fails" {
    cat >in <<'END'
main(count, arguments) {
    auto text = format("%d %s", count, read_text(beside(arguments[1], "text")));
    write_file("copy", text, length(text), 0644);
    source_file = "here";
    source_line = 7;
    fail("%x", 255);
}
END
    "$COMPILER" in out
    mkdir folder
    echo words >folder/text
    refused 'here:7: ff' ./out folder/file
    [ "$(<copy)" = '2 words' ]
}

@test "includes are relative to their file, and the map leads to the source" {
    mkdir 'a b'
    echo 'include "second";' >'a b/first'
    printf '%s\n' 'crash() {' 'auto x = 1;' '' 'x = *0;' 'return x;' '}' >'a b/second'
    printf '%s\n' 'include "a b/first";' 'main(n, v) {' 'crash();' '}' >in
    "$COMPILER" in out map
    [ "$(fault_place)" = 'a b/second:4' ]
    contains "$(<map)" ' in:3'
    "$COMPILER" in unmapped
    cmp out unmapped
    rejects 'in:3: expected a definition' 'include "a b/first";' '' '1'
    echo '+' >>'a b/second'
    rejects 'a b/second:7: expected a definition but found +' 'include "a b/first";'
}

@test "errors name the file, the line and the cause" {
    rejects_body "'x' is not declared" 'x = 1;'
    rejects_body "'x' is not declared" '{ auto x; } x = 1;'
    rejects_body "'f' is never defined" 'f();'
    rejects_body "'count' is declared twice" 'auto count;'
    rejects_body "wrong number of arguments: 'main' has 2" 'main(1);'
    rejects_body "wrong number of arguments: 'byte' has 1, but is given 0" 'byte();'
    rejects_body 'more than 6 arguments' 'print(1, 2, 3, 4, 5, 6, 7);'
    rejects_body "'byte' is not declared" 'byte = 1;'
    rejects_body 'expected a name but found if' 'auto if;'
    rejects_body 'expected an lvalue' '1 = 2;'
    rejects_body 'expected an lvalue' '(count + 1)++;'
    rejects_body 'expected an lvalue' '&main(1, 2);'
    for target in '(count ? count : count)' '++count' 'count--' '&count' '-count' '(1 && count)' '"a"'; do
        rejects_body 'expected an lvalue' "$target = 1;"
    done
    rejects_body 'expected an expression but found auto' 'if (1) auto x;'
    rejects_body 'expected ) but found ;' '(1;'
    rejects_body 'expected an expression but found @' '@;'
    rejects_body 'stray byte 0x1' $'\1;'
    rejects_body 'stray byte 0xc2' $'count\302\240= 1;'
    rejects_body 'break or continue outside a loop' 'while (0) ; break;'
    rejects_body 'invalid number 08' '08;'
    rejects_body 'invalid number 0x' '0x;'
    rejects_body 'the number 18446744073709551616 is too large' '18446744073709551616;'
    rejects_body 'the number 0x10000000000000000 is too large' '0x10000000000000000;'
    rejects_body 'unterminated string' '"a'
    rejects_body 'unterminated comment' '/*/'
    rejects_body 'invalid escape' '"\q";'
    rejects_body 'a character constant must be one byte' "'ab';"
    rejects "in:1: expected an expression but found the end of the file" 'f() {'
    rejects "in:2: 'f' is defined twice" 'f() {}' 'f() {}'
    rejects 'in:1: expected a constant' 'global g; const { A = g }'
    rejects 'in:1: expected a constant' 'const { A = "a" }'
    rejects "in:1: 'byte' is defined twice" 'byte(a) {}'
    rejects 'in:1: more than 6 parameters' 'f(a, b, c, d, e, f, g) {}'
    rejects "in:2: 'g' is never defined" 'main(n, v) {' 'g()' '+ h(); }'
    rejects "in: wrong number of arguments: 'main' has 0, but is given 2" 'main() {}'
    rejects 'in:1: expected a string' 'include x;'
    rejects 'in:1: cannot read missing' 'include "missing";'
    rejects "'main' is never defined" ''
}

@test "past a limit comes a quick refusal" {
    for nested in '(' '{' '- ' 'f(' 'count = ' '0[' 'if (0) ' 'for (;;) ' '0 ? 0 : '; do
        rejects_body 'nested too deeply' "%[40000 $nested]%"
    done
    rejects 'in:1: includes are nested more than 200 deep' 'include "in";'
    rejects 'too many globals' "global %[140000 g@,]%"
    rejects 'the output is larger than 16 MB' "table T { %[2100000 0,]%"
    rejects_body 'the output is larger than 16 MB' "%[2000000 1;]%"
    refused 'too large' "$COMPILER" /dev/zero out
}

@test "up to the limits, any shape of input works" {
    runs '1 .' "show(%[5000 (]%1%[5000 )]%);"
    runs '100000 .' "%[100000 auto v@ = 1;]%" "show(%[100000 v@ +]% 0);"
    prints 59999 "global %[100000 g@,]% last;" "table T { %[60000 @,]% 0 }" \
        'main(n, v) { last = T[59999]; print("%d", last); }'
}

@test "damaged sources never crash it" {
    { cat "$ROOT/stage2/support.b" && echo 'table T { "a", -1 } main(n, v) {}'; } >in
    "$COMPILER" in out
    survives_damage in "$COMPILER" damaged out map
}

@test "files as people save them" {
    prints $'\351\303\251' $'/* \351 */\f' 'main(n, v) {' $'\tprint("\351\303\251");' '}'
    reads_as_saved in
}

@test "it and its programs work in 200 MB of address space" {
    in_200_mb "$COMPILER" "$ROOT/stage2/minic.b" out map
    cmp out "$BUILD/stage2/minic"
    echo 'main(n, v) { allocate(150 << 20); print("enough"); allocate(150 << 20); }' >in
    "$COMPILER" in out
    outgrows_200_mb ./out
    [ "$output" = enough ]
}

@test "output is written safely" {
    writes_safely "$ROOT/stage2/minic.b"
}
