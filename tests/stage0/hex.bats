#!/usr/bin/env bats
# The seed, label, and the three sources in hex.

load stage0

@test "the seed has at most 228 bytes and rebuilds itself, runnable" {
    [ "$(stat -c %s "$SEED")" -le 228 ]
    "$SEED" "$ROOT/stage0/seed.hex" second
    ./second "$ROOT/stage0/seed.hex" third
    cmp "$SEED" third
}

@test "every program has a plain ELF header, and no segment is both writable and runnable" {
    for program in "$SEED" "$LABEL" "$ASM" "$RUN" "$VERIFY"; do
        run -0 readelf -hlW "$program"
        [[ $output == *"EXEC (Executable file)"* && $output != *INTERP* ]]
        [[ $output =~ "Start of program headers:"\ +64\  ]]
        [[ $output == *"R E"* && $output != *RWE* && $output != *rror* && $output != *arning* ]]
    done
}

@test "run and verify ask for a stack that cannot be run" {
    has_plain_stack "$RUN"
    has_plain_stack "$VERIFY"
}

@test "seed and label take either case, CRLF, comments and no final newline" {
    printf '01 aB\tCd # ff \351 "\r\n\r\n\f9F#00\nE0' >in
    for tool in "$SEED" "$LABEL"; do
        echo "a longer, earlier output" >out
        "$tool" in out
        [ "$(bytes_of out)" = 01abcd9fe0 ]
    done
    sed 's/$/\r/' "$ROOT/stage0/asm.hex" >in
    "$LABEL" in out
    cmp out "$ASM"
}

@test "seed and label fail on a missing argument, a failed open, read or write, or a bad digit" {
    echo 01 >in
    echo 0g >bad
    for tool in "$SEED" "$LABEL"; do
        "$tool" in good
        for arguments in "" in "missing out" ". out" "in no/out" "in /dev/full" "bad out"; do
            # shellcheck disable=SC2086 # they are several
            run ! "$tool" $arguments
            [ "$status" -ne 139 ]
        done
    done
    run ! "$SEED" /dev/null no/out
}

@test "label resolves names, forwards and backwards" {
    echo '7f 00 00 00 =n :a .ab %ab &ab !n &n "x #" :ab .a %a' >in
    "$LABEL" in out
    [ "$(bytes_of out)" = 100c000000110040007f7f000000782023eeeaffffff ]
}

@test "label refuses what it cannot resolve" {
    far=$(printf '00 %.0s' {1..128})
    for source in '%nowhere' ':a :a' ".a $far :a" ":a $far .a" '0 1' '01 =a' '"open' ':a *a' \
        '80 00 00 00 =a !a'; do
        echo "$source" >in
        run -1 "$LABEL" in out
    done
    echo ".a ${far#00 } :a" >in
    "$LABEL" in out
    run -1 "$LABEL" /dev/zero out
}

@test "seed and label work in 200 MB of address space" {
    in_200_mb "$SEED" "$ROOT/stage0/label.hex" label
    cmp label "$LABEL"
    in_200_mb "$LABEL" "$ROOT/stage0/asm.hex" asm
    cmp asm "$ASM"
}
