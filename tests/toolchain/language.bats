#!/usr/bin/env bats
# The finished TinyCC against gcc, on the cases and generators that test c89 and minic, and on
# one generator of its own.

load toolchain

C89_TESTS=$ROOT/tests/stage3/c89
MINIC_TESTS=$ROOT/tests/stage2
SEEDS=${HEXROOT_LONG:+40}

# agrees ARGUMENT...: the program prints the same, and not nothing, under gcc and under tcc.
agrees() {
    gcc -w -fwrapv "$@" -o reference && ./reference one two >expected && [[ -s expected ]] &&
        "$TCC" -w "$@" -o ours && timeout 60 ./ours one two >actual &&
        diff expected actual
}

# generated_programs_agree SEEDS GENERATOR [ARGUMENT...]
generated_programs_agree() {
    local seed
    cp "$MINIC_TESTS/cases/show.h" .
    for seed in $(seq "${SEEDS:-$1}"); do
        echo "${*:2} $seed"
        python3 -B "${@:2}" "$seed" >program.c
        agrees program.c
    done
}

@test "c89's valid cases pass" {
    local case sources failures=()
    for case in "$C89_TESTS"/cases/language/[0-9]*; do
        # musl's headers declare C99's names in every mode.
        [[ $case == *-names-left-to-the-program ]] && continue
        sources=("$case")
        [[ -d $case ]] && sources=("$case"/*.c)
        "$TCC" -w -std=c89 "${sources[@]}" -o program && timeout 60 ./program ||
            failures+=("${case##*/}")
    done
    echo "failed: ${failures[*]}"
    ((${#failures[@]} == 0))
}

@test "minic's cases agree with gcc" {
    for case in "$MINIC_TESTS"/cases/*.c; do
        agrees -std=c89 "$case"
    done
}

@test "c89's generated programs agree with gcc" {
    for kind in expressions statements effects initializers; do
        generated_programs_agree 2 "$C89_TESTS/generate.py" "$kind"
    done
}

@test "c89's generated macros expand as gcc's do" {
    for seed in $(seq "${SEEDS:-10}"); do
        python3 -B "$C89_TESTS/generate.py" macros "$seed" >macros.c
        gcc -E -P macros.c >expected
        "$TCC" -E -P macros.c >actual
        [[ -s expected ]]
        diff <(tr -d ' \n' <expected | tr ';' '\n') <(tr -d ' \n' <actual | tr ';' '\n')
    done
}

@test "minic's generated programs agree with gcc" {
    generated_programs_agree 2 "$MINIC_TESTS/expressions.py"
    generated_programs_agree 3 "$MINIC_TESTS/programs.py"
}

@test "generated initializers with C99's designators agree with gcc" {
    generated_programs_agree 3 "$BATS_TEST_DIRNAME/initializers.py"
}

# The tests below belong to fixes: see fixes.bats.

@test "return-in-last-loop: a function's last statement returns from within a loop or switch" {
    for standard in c89 c99; do
        "$TCC" -std=$standard "$CASES/return-in-last-loop.c" -o program
        [[ $(capped ./program) == "8 40" ]]
    done
}

@test "object-too-large: a type of 2 GB or more is refused, and a smaller one is not" {
    for type in 'char t[0x100000001]' 'int t[0x40000001]' 'char t[0x10000][0x10001]' \
        'struct { char a[0x7f000000], b[0x7f000000], c[0x7f000000]; } t'; do
        run -1 "$TCC" -c - <<<"void f(void) { typedef $type; }"
        contains "$output" "too large: the limit is 2 GB"
    done
    "$TCC" -run - <<<'typedef struct { int a[0x1ffffff0]; } t; main() { return sizeof(t) != 0x7fffffc0; }'
}

@test "inline-function-address: it is the same in all files" {
    cat >inline.c <<'END'
inline int twice(int n) { return 2 * n; }
int (*kept)(int) = twice;
int same(int (*other)(int)) { int twice(int); return other == kept && other == &twice && twice(2) == 4; }
END
    cat >external.c <<'END'
int same(int (*other)(int));
int twice(int n) { return 2 * n; }
int main(void) { return !same(twice); }
END
    for compiler in gcc "$TCC"; do
        rm -f program
        "$compiler" inline.c external.c -o program
        ./program
    done
}
