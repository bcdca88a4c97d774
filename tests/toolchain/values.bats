#!/usr/bin/env bats
# TinyCC's arithmetic and calling convention, against gcc's, on generated programs.
# SEEDS="1 2 3" chooses other programs.

load toolchain

# generate NAME SEED: writes program.c.
generate() {
    echo "$1.py $2"
    python3 "$BATS_TEST_DIRNAME/$1.py" "$2" >program.c
}

# gcc_object OPTION...: compiles program.c with gcc, for a link by the toolchain.
gcc_object() {
    gcc -w -Wno-psabi -fno-pie -fno-stack-protector -nostdinc -I "$TOOLCHAIN/include" \
        -c program.c "$@"
}

@test "every pair of arithmetic types gives gcc's results and flags, folded and at run time" {
    for seed in ${SEEDS:-1 2}; do
        generate arithmetic "$seed"
        gcc -w -fwrapv program.c -lm -o theirs
        "$TCC" -w program.c -o ours
        ./theirs >expected
        ./ours >printed
        (($(wc -l <expected) > 2000))
        diff expected printed
    done
}

@test "the TinyCC that c89 built folds constants exactly as the last one does" {
    for seed in ${SEEDS:-1 2 3 4}; do
        generate arithmetic "$seed"
        "$BUILD/stage3/tcc0" -w -nostdinc -I "$TOOLCHAIN/include" -c program.c -o first.o
        "$TCC" -w -c program.c -o last.o
        cmp first.o last.o
    done
}

@test "functions of random signatures pass values between TinyCC and gcc, both ways round" {
    for seed in ${SEEDS:-1 2 3}; do
        generate signatures "$seed"
        for half in CALLER CALLEE; do
            gcc_object -O1 -D$half -o "gcc-$half.o"
            "$TCC" -w -c program.c -D$half -o "tcc-$half.o"
        done
        for compilers in tcc:gcc gcc:tcc tcc:tcc; do
            echo "caller and callee: $compilers"
            "$TCC" "${compilers%:*}-CALLER.o" "${compilers#*:}-CALLEE.o" -o program
            ./program
        done
    done
}
