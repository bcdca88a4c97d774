#!/usr/bin/env bats
# The Shsc IR machine, and what it shares with the other, as built by c89, tcc and gcc.

load ../../common
# shellcheck disable=SC2034 # for machine.bash
MACHINE=shsc
load machine

# computes "CONSTANT | CONSTANT | CODE" EXPECTED: the code, which finds the constants as $a and $b
# and in slots 32 and 33, leaves this in slot 1.
computes() {
    local a=${1%% | *} rest=${1#* | }
    runs_as ".start main
        .const
        a: $a
        b: ${rest%% | *}
        .code
        main: MOV \$a, [32]
        MOV \$b, [33]
        ${rest#* | }
        CALL print" "$2"
}

# reads "TYPE LINE" EXPECTED: what input makes of the line.
reads() {
    printf '%b' "${1#* }" >input
    computes "any | i64 ${1%% *} | MOV [33], [2]"$'\nCALL input\nMOV [0], [1]' "$2"
}

to_full_disk() {
    "$@" >/dev/full
}

@test "shsc: the sample programs" {
    assemble "$EXAMPLE/programs/factorial.shsc"
    round_trip
    for answer in '0! = 1' '1! = 1' '5! = 120' '20! = 2432902008176640000'; do
        echo "${answer%!*}" >input
        gives "n? $answer" run p.bin
    done
    assemble "$EXAMPLE/programs/mean.shsc"
    round_trip
    gives 'the mean of [3, 4.5, -1, 10] is 4.125' run p.bin
}

@test "shsc: every type and opcode has its pinned bytes, and survives the round trip" {
    check_pinned_bytes
}

@test "shsc: operators, branches and external functions" {
    for_each_row shsc-operations.txt computes
}

@test "shsc: input reads each type" {
    for_each_row shsc-input.txt reads
}

@test "shsc: calls, slots and endings" {
    for_each_row shsc-programs.txt runs_as
}

@test "shsc: errors in the text" {
    for_each_row shsc-text-errors.txt is_refused
}

@test "shsc: malformed files" {
    for_each_row shsc-malformed.txt is_malformed
}

@test "shsc: truncated files" {
    assemble "$EXAMPLE/programs/factorial.shsc"
    check_truncations
}

@test "shsc: lists nest 100 deep and no deeper" {
    open=$(printf 'list [%.0s' {1..100}) close=$(printf ']%.0s' {1..100})
    computes "$open$close | any | MOV [32], [1]" "${open//list /}$close"
    is_refused $'.const\n'"list [$open$close]" '2: lists nest more than 100 deep'
    computes $'.byte 6, 0, 0, 0, 0, 0, 0, 0, 1\n'"$open$close | any | " \
        'p.bin: offset 0x26: lists nest more than 100 deep (1)'
}

@test "shsc: text as people save it" {
    check_saved_forms "$EXAMPLE/programs/factorial.shsc"
}

@test "shsc: seeded mutations" {
    check_mutations
}

@test "examples: the command line" {
    for build in "${EXECUTABLES[@]}"; do
        run -0 "$build" --help
        contains "$output" 'shsc asm TEXT BYTECODE'
        run -2 "$build" run
        contains "$output" usage:
    done
}

@test "examples: files that cannot be read or written" {
    cp "$EXAMPLE/programs/mean.shsc" text
    gives 'absent: cannot open: No such file or directory (1)' run absent
    gives '.: cannot read: Is a directory (1)' run .
    gives '/dev/zero: more than 64 MB of data (1)' run /dev/zero
    gives 'absent/p: cannot open: No such file or directory (1)' asm text absent/p
    gives '/dev/full: cannot write: No space left on device (1)' asm text /dev/full
    gives 'text: the output would replace the text (1)' asm text text
    assemble text
    for build in "${EXECUTABLES[@]}"; do
        run -1 to_full_disk "$build" run p.bin
        same "$output" 'shsc: cannot write to standard output'
    done
}
