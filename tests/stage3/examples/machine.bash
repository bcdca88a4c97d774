# shellcheck shell=bash
# What the tests of both machines share. They set MACHINE first.
# shellcheck disable=SC2153 # BUILD comes from common.bash

EXAMPLE=$ROOT/stage3/examples/$MACHINE
CASES=$BATS_TEST_DIRNAME/cases
EXECUTABLES=("$BATS_FILE_TMPDIR"/{c89,tcc,gcc})

setup_file() {
    "$BUILD/stage3/c89" "$EXAMPLE"/*.c -o "${EXECUTABLES[0]}"
    "$BUILD/toolchain/bin/tcc" "$EXAMPLE"/*.c -o "${EXECUTABLES[1]}"
    gcc -std=c89 -pedantic-errors -fsanitize=address,undefined,float-cast-overflow \
        -fno-sanitize-recover=all "$EXAMPLE"/*.c -o "${EXECUTABLES[2]}"
}

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    : >input
}

# same ACTUAL EXPECTED: fails, and shows both, unless they are equal.
same() {
    [[ $1 == "$2" ]] && return
    printf 'expected: %s\n  actual: %s\n' "$2" "$1" >&2
    return 1
}

# outcome COMMAND...: prints its output and errors on one line, then any status but 0 in brackets.
outcome() {
    local text code=0
    text=$("$@" <input 2>&1) || code=$?
    ((code == 0)) || text+="${text:+ }($code)"
    echo "${text//$'\n'/ }"
}

# gives EXPECTED ARGUMENT...: every build has this outcome with these arguments.
gives() {
    local build
    for build in "${EXECUTABLES[@]}"; do
        same "$(outcome "$build" "${@:2}")" "$1" || return
    done
}

# assemble TEXT: every build makes the same file of it, which is left as p.bin.
assemble() {
    local build
    for build in "${EXECUTABLES[@]}"; do
        "$build" asm "$1" "${build##*/}.bin" && cmp c89.bin "${build##*/}.bin" || return
    done
    cp c89.bin p.bin
}

# round_trip: p.bin's disassembly is the same in every build, and assembles to the same bytes.
round_trip() {
    local build
    for build in "${EXECUTABLES[@]}"; do
        "$build" dis p.bin >"${build##*/}.txt" && cmp c89.txt "${build##*/}.txt" || return
    done
    "${EXECUTABLES[0]}" asm c89.txt again.bin && cmp p.bin again.bin
}

# unhex FILE: the bytes that its hex pairs stand for. Comments start with #.
unhex() {
    sed 's/#.*//' "$1" | tr -d ' \n' | tr a-f A-F | basenc --base16 --decode
}

# for_each_row TABLE FUNCTION: calls it with the two sides of each "left => right" line. On the
# left, " / " stands for a new line.
for_each_row() {
    local row left rows=0 failures=0
    # The search for leaks is slow, so it is left to the other tests.
    local -x ASAN_OPTIONS=detect_leaks=0
    trap - DEBUG # bats traces each command, which would take most of the time
    while IFS= read -r row; do
        [[ -z $row || $row == '#'* ]] && continue
        left=${row%% => *}
        rows=$((rows + 1))
        "$2" "${left// \/ /$'\n'}" "${row#* => }" && continue
        echo "in the row: $row" >&2
        failures=$((failures + 1))
    done <"$CASES/$1"
    ((rows > 0 && failures == 0))
}

# runs_as TEXT EXPECTED: checks a whole program.
runs_as() {
    echo "$1" >p.txt
    "${EXECUTABLES[0]}" asm p.txt p.bin && gives "$2" run p.bin
}

# is_refused TEXT MESSAGE: the assembler says so, and leaves an earlier output alone.
is_refused() {
    echo "$1" >p.txt
    echo earlier >p.bin
    gives "p.txt:$2 (1)" asm p.txt p.bin && same "$(<p.bin)" earlier
}

# is_malformed HEX MESSAGE: both verbs that read bytecode say so.
is_malformed() {
    unhex <(echo "$1") >p.bin
    gives "p.bin: offset $2 (1)" dis p.bin && gives "p.bin: offset $2 (1)" run p.bin
}

check_pinned_bytes() {
    assemble "$CASES/every.$MACHINE"
    cmp p.bin <(unhex "$CASES/every.$MACHINE.hex")
    round_trip
}

# check_truncations: no proper prefix of p.bin is accepted.
check_truncations() {
    local size message
    for ((size = $(wc -c <p.bin) - 1; size >= 0; size--)); do
        head -c "$size" p.bin >cut.bin
        message=$(outcome "${EXECUTABLES[size % 3]}" run cut.bin)
        [[ $message == 'cut.bin: offset 0x'*': truncated '*' (1)' ]]
    done
}

# check_saved_forms TEXT: it gives the same bytes however an editor saved it.
check_saved_forms() {
    local form
    assemble "$1"
    mv p.bin plain.bin
    { printf '\357\273\277' && cat "$1"; } >'with mark.form'
    { printf '\f; caf\351 \342\202\254\n' && cat "$1"; } >accents.form
    sed 's/$/\r/' "$1" >crlf.form
    tr '\n' '\r' <"$1" >cr.form
    head -c -1 "$1" >unended.form
    for form in *.form; do
        assemble "$form"
        cmp p.bin plain.bin
    done
    iconv -t UTF-16 "$1" >wide
    gives 'wide:1: NUL bytes: this is UTF-16 or binary; save it as UTF-8 (1)' asm wide p.bin
}

check_mutations() {
    python3 "$BATS_TEST_DIRNAME/mutate.py" "${EXECUTABLES[@]}" -- \
        "$EXAMPLE"/programs/* "$CASES/every.$MACHINE"
}
