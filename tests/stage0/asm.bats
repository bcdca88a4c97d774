#!/usr/bin/env bats
# asm, its instruction macros and its library.
# shellcheck disable=SC2016 # $ is asm's

load stage0

# gives HEX LINE...
gives() {
    printf '%s\n' "${@:2}" >in.asm
    rm -f out
    "$ASM" in.asm out
    diff <(echo "$1") <(bytes_of out && echo)
}

# rejects MESSAGE LINE...
rejects() {
    printf '%s\n' "${@:2}" >in.asm
    refused "$1" "$ASM" in.asm out
}

# program LINE...: builds ./out from the lines of its main.
program() {
    printf '%s\n' "include \"$ROOT/stage0/lib/program.asm\"" main: "$@" ret >in.asm
    rm -f out
    "$ASM" in.asm out
}

@test "data of each size, numbers and characters" {
    gives 01ff800a 'byte 1, 0xFf, -128, 010'
    gives 3412ffff78563412 'word 0x1234, -1' 'dword 0x12345678'
    gives ffffffffffffffff0000000000000080 'qword 18446744073709551615, 0x8000000000000000'
    gives 61230a090d0c005c2722 "byte 'a', '#', '\n', '\t', '\r', '\f', '\0', '\\\\', '\'', '\\\"'"
    gives 2202fe "byte '\"', 1--1, 2*-1"
    gives '' ''
}

@test "expressions agree with the shell's, which are C's" {
    python3 - >expressions <<'END'
import random
random.seed(1)
def operand(depth):
    choice = random.randrange(5 if depth else 3)
    if choice < 3:
        return str(random.randint(1, 9))
    return f"({expression(depth - 1)})" if choice == 3 else "- " + operand(depth - 1)
def expression(depth):
    text = operand(depth)
    for operator in random.sample("* + - << >> < <= > >= == != & |".split(), 3):
        text += f" {operator} " + ("2 | 1" if operator in ("<<", ">>") else operand(depth))
    return text
for _ in range(500):
    print(expression(2))
END
    sed 's/^/qword /' expressions >in.asm
    "$ASM" in.asm out
    diff <(sed 's/.*/echo $((&))/' expressions | bash) <(od -An -v -td8 -w8 out | tr -d ' ')
}

@test "labels, local labels, constants and \$" {
    gives 0400400000004000 'a: dword b' 'b: c: dword a'
    gives 010102 'a: .x: byte .y - .x' '.y: b: .x: byte .x - a' 'byte $ - a'
    gives 0001 'a: .x: byte 0' 'b: byte b - a.x'
    gives 02ff 'byte SIZE' 'SIZE = last - 0x400000' 'byte -1' 'last:'
    gives 0000000208000002 'reserve a, 1' 'reserve b, 0' 'dword a, b'
}

@test "strings follow the output, and IMAGE_END follows them" {
    gives 0c0040000f00400010004000610a0000 'text = "a\n"' 'dword text, "", IMAGE_END'
    gives 04004000610a00 'dword text' 'text = "a\n"'
}

@test "macros take values, nest, recurse and keep their parameters to themselves" {
    gives 0609 'macro twice x { byte x * 2 }' 'x = 9' 'twice 1 + 2' 'byte x'
    gives 020107 'b = 7' 'macro inner { byte b }' 'macro outer a, b {' 'byte b, a' inner '}' 'outer 1, 2'
    gives 010203 'macro up n {' 'if n > 1, up n - 1' 'byte n' '}' 'up 3'
    gives 00 'macro here { byte here - $ }' 'here: here'
    gives 02 'macro m { if 0, byte 1 }' m 'if 1, if 2, byte 2'
}

@test "brackets and missing arguments have values that a macro can tell" {
    gives 0700000000000040ffffffffffffff3f 'qword [3 + 4], [0] - 1'
    gives 0300000000000040 'byte = 2' 'qword byte[1] * 1'
    gives 202000200000 'macro m a, b { byte a >> 56, b >> 56 }' 'macro none { m }' none 'm 1' 'm 1, 2'
}

@test "includes are relative to their file, and the map names each line" {
    mkdir -p "a b/c"
    printf '%s\n' 'macro two { byte 1, 2 }' 'include "c/x.asm" # why' '' two >"a b/main.asm"
    printf '%s\n' "include \"$PWD/z.asm\"" 'include "../y.asm"' >"a b/c/x.asm"
    printf 'qword 0, 0' >"a b/y.asm"
    : >z.asm
    "$ASM" "a b/main.asm" out map
    diff map - <<<$'400000 a b/c/../y.asm:1\n400010 a b/main.asm:4'
}

@test "errors name the file, the line and the cause" {
    rejects 'in.asm:2: undefined name: b' 'a:' 'dword b'
    rejects 'in.asm:2: undefined name: .x' 'a: .x:' 'b: dword .x'
    rejects 'in.asm:3: undefined name: a' 'if b == 0, a = 1' 'b:' 'byte a'
    rejects 'in.asm:2: defined twice: a' 'a = 1' 'a:'
    rejects 'in.asm:2: defined twice: m' 'macro m { }' 'macro m { }'
    rejects 'in.asm:1: defined twice: a' 'macro m a, a { }'
    rejects 'in.asm:1: no such macro: m' m 'macro m { }'
    rejects 'in.asm:2: too big' 'macro m x { assert x < 2, "too big" }' 'm 2'
    rejects 'in.asm:1: expected ,' 'if 1 byte 1'
    rejects 'in.asm:2: expected a value' 'macro m a, b { }' 'm 1,'
    rejects 'in.asm:1: expected ]' 'qword [1)'
    rejects 'in.asm:2: expected the end of the line' 'macro m a { }' 'm 1, 2'
    rejects 'in.asm:1: expected the end of the line' '}'
    rejects 'in.asm:1: macro without its }' 'macro m {' 'byte 1'
    rejects 'in.asm:1: expected )' 'byte (1'
    rejects 'in.asm:1: expected a value' 'byte 1 +'
    rejects 'in.asm:1: expected a value' 'byte +1'
    rejects 'in.asm:1: expected {' 'macro m a b { }'
    rejects 'in.asm:1: expected a name' '1'
    rejects 'in.asm:1: expected a name' 'if 1, include "in.asm"'
    rejects 'in.asm:1: expected a string' 'include in.asm'
    rejects 'in.asm:1: expected the end of the line' 'include "in.asm" byte 1'
    rejects 'in.asm:1: expected a string' 'assert 1, 2'
    rejects 'in.asm:1: unexpected character' 'byte @'
    rejects 'in.asm:1: missing closing quote' 'dword "a'
    rejects 'in.asm:1: missing closing quote' "byte 'ab'"
    rejects 'in.asm:1: missing closing quote' "byte ''"
    rejects 'in.asm:1: unknown escape' 'dword "\q"'
    rejects 'in.asm:1: cannot read none.asm: no such file or directory' 'include "none.asm"'
    rejects 'in.asm:1: does not settle: a' 'a = a + 1'
    rejects 'in.asm:2: does not settle: b' 'if b == 0x400000, byte 1' 'b:'
    for number in 1a 0x 0xg 1.5; do
        rejects 'malformed number' "byte $number"
    done
}

@test "a name that a later pass no longer defines keeps no value" {
    # Four at once, which could cancel out in a checksum.
    rejects 'in.asm:1: undefined name: j' 'byte j, k, l, n' "$(printf 'if end == 0, %s = 1\n' j k l n)" 'end:'
    rejects 'in.asm:1: undefined name: a' 'byte a' 'if b < 2, a = 1' 'b = c + 1' 'c = 1'
}

@test "nothing overflows silently" {
    for line in 'byte 256' 'byte -129' 'word 0x10000' 'dword 1 << 32' 'dword -0x80000001'; do
        rejects 'value does not fit' "$line"
    done
    for value in 'MAX + 1' '-MAX - 2' 'MAX * 2' '-(-MAX - 1)' '1 << 63' '0 << 64' '1 >> -1' '[[0]]'; do
        rejects 'arithmetic overflow' 'MAX = 0x7fffffffffffffff' "qword $value"
    done
    rejects 'more than 64 bits' 'qword 18446744073709551616'
    rejects 'more than 64 bits' 'qword 0x10000000000000000'
    gives 04 'byte 1 << later - 1' 'later = 3'
}

@test "past a limit comes a quick refusal" {
    rejects 'nested more than 1000 deep' 'include "in.asm"'
    rejects 'nested more than 1000 deep' 'macro m { m }' m
    rejects 'nested more than 1000 deep' "byte $(printf '1|1&1==1<1<<1+1*(%.0s' {1..2000})"
    rejects 'nested more than 1000 deep' "byte $(printf -- '-%.0s' {1..2000})1"
    tree=('macro m n {' 'if n, m n - 1' 'if n, m n - 1')
    rejects 'more than 100 million tokens' "${tree[@]}" '}' 'm 60'
    rejects 'more than 16 MB of output' "${tree[@]}" 'qword 0, 0, 0, 0' '}' 'm 60'
    rejects 'more than 16 parameters' "macro m $(printf 'p%s, ' {1..16}) q { }"
    rejects 'more than 1 MB of variables' 'reserve a, 1 << 20' 'reserve b, 1'
    rejects 'more than 1 MB of variables' 'reserve a, -1'
    refused 'more than 4 MB of source' "$ASM" /dev/zero out
}

@test "up to the limits, any shape of input works" {
    seq -f 'n%.0f: byte 1' 250000 >labels
    head -c 4190000 /dev/zero | tr '\0' '\n' >lines
    { head -c 4190000 /dev/zero | tr '\0' a && echo :; } >name
    { yes 'if 1,' | head -n 500000 | tr -d '\n' && echo 'byte 1'; } >conditions
    for file in lines name conditions labels; do
        capped "$ASM" "$file" out map
    done
    [ "$(wc -c <out)" -eq 250000 ]
}

@test "damaged sources never crash it" {
    cat "$ROOT"/stage0/lib/{x86,linux,idioms,messages,errors,memory,strings,files}.asm - <<<'return:' |
        sed 's/^ *#.*//; /^include/d' >whole
    "$ASM" whole out
    survives_damage whole "$ASM" damaged out map
}

@test "files as people save them" {
    printf '# caf\351 caf\303\251\nmacro m x {\n\f\tdword x\n}\nm "\351"\n' >in
    as_saved in
    for file in in in.bom in.crlf in.unended; do
        gives 04004000e900 "include \"$file\""
    done
    for file in in.utf16*; do
        refused UTF-16 "$ASM" "$file" out
    done
    rejects 'expected the end of the line' $'# CR alone must not hide what follows\rbyte 1\rbyte 2'
}

@test "a failure leaves the earlier output, and success gives mode 755" {
    echo 'byte 1' >in.asm
    (umask 777 && "$ASM" in.asm out)
    [ "$(stat -c %a out)" = 755 ]
    refused 'asm: usage:' "$ASM" in.asm
    refused 'asm: cannot read .: is a directory' "$ASM" . out
    refused 'asm: cannot write no/out: no such file' "$ASM" in.asm no/out
    refused 'asm: cannot write no/map' "$ASM" in.asm out no/map
    refused 'asm: cannot write /dev/full: no space left' "$ASM" in.asm /dev/full
    rejects 'undefined name' 'byte 2, x'
    [ "$(bytes_of out)" = 01 ]
    run -0 with_mount size=4k "echo old >mount/out; '$ASM' '$ROOT/stage0/run.asm' mount/out || cat mount/*"
    [ "$output" = $'asm: cannot write mount/out: no space left on the device\nold' ]
}

@test "a failed write is named in words" {
    echo 'byte 1' >in.asm
    names_write_errors out "$ASM" in.asm out
}

@test "it works in 200 MB of address space, and says when the system refuses more" {
    in_200_mb "$ASM" "$ROOT/stage0/run.asm" out
    cmp out "$RUN"
    { head -c 4190000 /dev/zero | tr '\0' a && echo :; } >name
    outgrows_200_mb "$ASM" name out
    # shellcheck disable=SC2016 # the inner shell expands it
    refused 'asm: out of memory (the system refused more' sh -c 'ulimit -v 20000; exec "$0" name out' "$ASM"
}

@test "a pipe is written through, not replaced" {
    echo "byte 'a'" >in.asm
    ln -s /dev/stdout link
    [ "$("$ASM" in.asm link)" = a ]
    [ -L link ]
}

@test "instruction macros refuse operands of the wrong kind or size" {
    x86="include \"$ROOT/stage0/lib/x86.asm\""
    for line in 'mov 5, rax' 'pop 0' 'lea rax, rbx' 'inc r15 + 1' 'add rax, rbx + 8' 'mov [rax], [rbx]' \
        'mov rax, [rbx + rcx]' 'mov rax, [8 * rcx]' 'push byte[rax]' 'cmp rax' 'add dword + rax, byte[rax]'; do
        rejects 'in.asm:2: wrong kind of operand' "$x86" "$line"
    done
    for line in 'mov rax, rax - 1' 'cmp rax, 0x80000000' 'mov rax, [rbx - 0x80000001]' \
        'shl rax, 64' 'ror dword[rax], 32' 'shr rax, -1' 'shl rax, rdx' 'je rax' 'jump_if 16, $'; do
        rejects 'in.asm:2: operand out of range' "$x86" "$line"
    done
    rejects 'in.asm:2: value does not fit' "$x86" 'cmp byte[rax], 256'
}

@test "calls take any operand as an argument, in an order that overwrites none" {
    program 'mov rdi, 1' 'mov rsi, 2' 'push 0x305' 'print "%d %d %d,", rdi, rsi + 1, byte[rsp]' \
        'mov rsi, 7' 'mov rdx, 8' 'print "%d %d %d", [rsp], rsi, rdx - 9' 'pop rax'
    [ "$(./out)" = '1 3 5,773 7 -1' ]
    for line in 'pass rsi, rdi' 'pass [rdx - 8], 0, 0' 'print "%d %d %d", rcx + 1, 2, 3'; do
        rejects 'in.asm:2: an argument would be overwritten' "include \"$ROOT/stage0/lib/program.asm\"" "main: $line"
    done
}

@test "a check that holds changes no register, and one that fails has room for its longest arguments" {
    longest='byte[r12], byte[r12 + 1], byte[r12 + 2]'
    program 'mov r12, "abc"' 'mov rsi, 5' "require rsi, equal, 5, [r12], $longest" 'print "%d", rsi' \
        'push "%x %x %x"' "require byte[r12], below, 'a', [rsp], $longest"
    refused '61 62 63' ./out
    [ "$output" = 5 ]
}

@test "the library formats, fails and runs out of memory cleanly" {
    program 'print "%d %x %e", -12, 255, -99'
    [ "$(./out)" = '-12 ff system error 99' ]
    program 'cmp rax, rax' 'fail_if not_equal, "wrong"' 'fail_if equal, "right"'
    refused right ./out
    program 'invoke allocate, 447 << 20'
    ./out
    for size in '448 << 20' -8; do
        program "invoke allocate, $size"
        refused "out of memory (the program's own limit is 448 MB)" ./out
    done
    program 'invoke read_file, "/dev/zero"'
    refused '/dev/zero is too large' ./out
}

@test "the library takes memory as it is needed, and says when the system refuses more" {
    program 'invoke allocate, 150 << 20' 'mov byte[rax + (150 << 20) - 1], 1' 'print "%d", byte[rax]'
    has_plain_stack out
    [ "$(in_200_mb ./out)" = 0 ]
    for grow in 'invoke allocate, 4096' "append \"$(printf %04096d 0)\""; do
        program .again: "$grow" 'jmp .again'
        outgrows_200_mb ./out
    done
}

@test "growing the heap changes no register, and a string's last byte can be read as a word" {
    registers=(rcx rdx rsi r8 r9 r10 r11)
    program "$(printf 'mov %s, 7\n' "${registers[@]}")" 'invoke allocate, (3 << 20) - 8' \
        "$(printf 'require %s, equal, 7, "changed"\n' "${registers[@]}")" \
        'print "%d", [rax + (3 << 20) - 1]'
    [ "$(./out)" = 0 ]
}

@test "files are read whole, around the size of a piece and up to the limit" {
    program 'invoke read_file, "in"' 'invoke write_file, "copy", rax, rdx, MODE_TEXT'
    for size in 0 65535 65536 65537 1048576 $(((64 << 20) - 1)); do
        yes abcdef | head -c "$size" >in
        in_200_mb ./out
        cmp in copy
    done
    echo >>in
    refused 'in is too large' ./out
}
