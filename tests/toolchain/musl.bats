#!/usr/bin/env bats
# Whether TinyCC, and our stand-ins, made a correct musl.

load toolchain

instructions() {
    objdump -d --no-show-raw-insn "$1" |
        sed -nE 's/^ +[0-9a-f]+:\t//; T; s/^(j[a-z]+|call) .*/\1/; s/ *#.*//; p'
}

# An archive's bytes, symbols and relocations. TinyCC numbers its local labels and its unnamed
# structs with one counter, so the numbers depend on which types a source has seen.
contents() {
    objdump --full-contents --syms --reloc "$1" | sed -E '/^In archive/d; s/\bL\.[0-9]+/L/'
}

@test "math, printf and strtod give the bits and flags of Debian's gcc-built musl" {
    "$TCC" "$CASES/math.c" -o ours
    lib=/usr/lib/x86_64-linux-musl
    gcc -fno-builtin -static -nostdinc -nostdlib -I /usr/include/x86_64-linux-musl -o theirs \
        $lib/crt1.o $lib/crti.o "$CASES/math.c" $lib/libc.a $lib/crtn.o
    ./ours >results
    ./theirs check <results
}

@test "the assembly files mean the same to TinyCC as to GNU as" {
    for source in "$BUILD"/src/musl/src/*/x86_64/*.s "$ROOT"/stage3/toolchain/musl/*/*.s; do
        "$TCC" -c "$source" -o ours.o
        as "$source" -o theirs.o
        diff <(instructions ours.o) <(instructions theirs.o)
    done
}

@test "the generated headers are those of musl's own recipes" {
    cd "$BUILD/src/musl"
    sed -f tools/mkalltypes.sed arch/x86_64/bits/alltypes.h.in include/alltypes.h.in |
        cmp - "$TOOLCHAIN/include/bits/alltypes.h"
    calls=arch/x86_64/bits/syscall.h.in
    cat $calls <(sed -n s/__NR_/SYS_/p $calls) | cmp - "$TOOLCHAIN/include/bits/syscall.h"
    cmp arch/x86_64/bits/fenv.h "$TOOLCHAIN/include/bits/fenv.h"
}

@test "with its Makefile's search path and no header of ours, musl has the same code and data" {
    ln -s "$BUILD/src" src
    mkdir work
    cd work
    musl=../src/musl
    "$BUILD/stage3/tools" library 0 quiet libc.a "$musl/src/*/*.c" "$musl/src/malloc/mallocng/*.c" \
        "$musl/src/*/x86_64/*.s" "!$musl/src/complex/*.c" "../src/hexroot/musl/*/*.s" \
        ../src/tcc-fixed/lib/va_list.c -- "$BUILD/stage3/tcc0" -nostdinc -w -D_XOPEN_SOURCE=700 \
        -I$musl/{arch/x86_64,arch/generic,src/include,src/internal} -I$musl-headers/{internal,include}

    contents libc.a >plain
    grep -q ' printf$' plain
    contents "$TOOLCHAIN/lib/libc.a" | cmp - plain
}

@test "every header compiles alone, but for those that need _Complex or the kernel's headers" {
    failing=$(cd "$TOOLCHAIN/include" && find . -name '*.h' ! -path './bits/*' -printf '%P\n' | sort |
        while read -r header; do
            echo "#include <$header>" | "$TCC" -w -c - -o "$BATS_TEST_TMPDIR/header.o" 2>/dev/null ||
                echo "$header"
        done | xargs)
    [[ $failing == "complex.h sys/kd.h sys/soundcard.h sys/vt.h tgmath.h" ]]
}

@test "our C stand-ins pass gcc's type check" {
    cd "$BUILD/work"
    check=(gcc -fsyntax-only -std=gnu99 -ffreestanding -Wall -Werror -Wno-parentheses)
    "${check[@]}" @../src/hexroot/tcc/options -Wno-unused -Wno-format ../src/hexroot/tcc/*.c
}
