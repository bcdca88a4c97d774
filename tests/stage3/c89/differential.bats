#!/usr/bin/env bats
# c89 against gcc, on generated programs. For a longer run, set SEEDS, or call ./csmith yourself.

load c89

# agrees KIND: the programs of this kind print the same under both compilers.
agrees() {
    local seed
    for seed in $(seq "${SEEDS:-4}"); do
        echo "generate.py $1 $seed"
        python3 "$BATS_TEST_DIRNAME/generate.py" "$1" "$seed" >program.c
        gcc -w -fwrapv program.c -o reference
        rm -f ours
        "$C89" program.c -o ours
        ./reference >expected
        ./ours >actual
        [[ -s expected ]]
        diff expected actual
    done
}

@test "expressions agree with gcc's, both folded and at run time" {
    agrees expressions
}

@test "assignments, loops and switches agree with gcc's" {
    agrees statements
}

@test "side effects within expressions agree with gcc's" {
    agrees effects
}

@test "initializers and layouts agree with gcc's" {
    agrees initializers
}

@test "macros expand as gcc's do" {
    for seed in $(seq "${SEEDS:-20}"); do
        python3 "$BATS_TEST_DIRNAME/generate.py" macros "$seed" >macros.c
        gcc -E -P macros.c >expected
        "$C89" -E macros.c >actual
        [[ -s expected ]]
        diff <(tr -d ' \n' <expected | tr ';' '\n') <(tr -d ' \n' <actual | tr ';' '\n')
    done
}

@test "csmith's programs agree with gcc's" {
    "$BATS_TEST_DIRNAME/csmith" "$C89" 1 25
}
