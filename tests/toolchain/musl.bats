#!/usr/bin/env bats
# Whether TinyCC, and our stand-ins, made a correct musl.

load toolchain

instructions() {
    objdump -d --no-show-raw-insn "$1" |
        sed -nE 's/^ +[0-9a-f]+:\t//; T; s/^(j[a-z]+|call) .*/\1/; s/ *#.*//; p'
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
