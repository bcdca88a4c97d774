#!/usr/bin/env bats
# The PPCIL machine, as built by c89, tcc and gcc.

load ../../common
# shellcheck disable=SC2034 # for machine.bash
MACHINE=ppcil
load machine

# computes CODE EXPECTED: the code leaves this value on top, in hex; or it prints this and stops.
computes() {
    runs_as "$(printf '%s\n' .code "$1" 'PUSHW print_hex' CALLC EOF)" "$2"
}

# jumps MNEMONIC EXPECTED: whether it jumps (1) or not (0) when a and b are 1 and 2, 2 and 2, 2 and
# 1, and a short -1 and a long 2. Either way the value below the distance must be on top after it.
jumps() {
    local pair text=.code
    for pair in '1 2' '2 2' '2 1' '-1 2'; do
        text+="
            pair_${pair//[- ]/_}: PUSHW 1
            PUSHW @.taken
            PUSHQ ${pair#* }
            PUSHC 1, ${pair% *}
            $1
            DEC
            .taken: PUSHW print_int
            CALLC"
    done
    runs_as "$text"$'\nEOF' "$2"
}

@test "ppcil: the sample programs" {
    assemble "$EXAMPLE/programs/factorial.ppcil"
    round_trip
    gives '20! = 2432902008176640000' run p.bin
    assemble "$EXAMPLE/programs/reverse.ppcil"
    round_trip
    printf 'live on\nignored\n' >input
    gives 'no evil' run p.bin
    printf 'unended' >input
    gives 'dednenu' run p.bin
}

@test "ppcil: every opcode has its pinned bytes, and survives the round trip" {
    check_pinned_bytes
}

@test "ppcil: instructions, native functions and their faults" {
    for_each_row ppcil-operations.txt computes
}

@test "ppcil: code that ends without EOF" {
    runs_as $'.code\nNOP' 'p.bin: offset 0x19: the code ends without EOF (1)'
}

@test "ppcil: comparing jumps" {
    for_each_row ppcil-jumps.txt jumps
}

@test "ppcil: integers of many sizes, and square roots, agree with Python" {
    python3 "$BATS_TEST_DIRNAME/arithmetic.py" p.txt expected
    assemble p.txt
    for build in "${EXECUTABLES[@]}"; do
        "$build" run p.bin >actual
        diff expected actual
    done
}

@test "ppcil: another version gets a warning, and is kept by the round trip" {
    for version in 2.0.0 1.1.0 1.0.70000; do
        runs_as ".version $version"$'\n.code\nPUSHW 7\nEOF' \
            "p.bin: warning: reading version $version as 1.0.0 (7)"
        round_trip
    done
}

@test "ppcil: errors in the text" {
    for_each_row ppcil-text-errors.txt is_refused
    is_refused $'.code\nPUSHC 1, @far\nJMP\nPUSHC "'"$(printf '%119s' '')"$'"\nfar: EOF' \
        '2: 128 does not fit in 8 bits'
}

@test "ppcil: malformed files" {
    for_each_row ppcil-malformed.txt is_malformed
}

@test "ppcil: truncated files" {
    assemble "$EXAMPLE/programs/factorial.ppcil"
    check_truncations
}

@test "ppcil: text as people save it" {
    check_saved_forms "$EXAMPLE/programs/factorial.ppcil"
}

@test "ppcil: seeded mutations" {
    check_mutations
}
