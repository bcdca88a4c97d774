#!/usr/bin/env bats
# Invalid C89: every constraint, and the usual syntax errors. In cases/rejections, a case is a line
# "== CLAUSE TITLE", a program, and a line "-> LINE:COLUMN: error: CAUSE".

load ../../common

# is_rejected MESSAGE [OPTION]: gcc refuses case.c, and c89 does so with the message, the source
# line and a caret.
is_rejected() {
    local line column lines expected actual status=0
    if gcc -std=c89 -pedantic-errors -fsyntax-only case.c 2>/dev/null; then
        echo 'gcc accepts it'
        return 1
    fi
    IFS=: read -r line column _ <<<"$1"
    mapfile -t lines <case.c
    printf -v expected 'case.c:%s\n%s\n%*s' "$1" "${lines[line - 1]}" "$column" '^'
    actual=$("${C89:-$BUILD/stage3/c89}" "${@:2}" case.c -o program 2>&1) || status=$?
    [[ $status == 1 && $actual == "$expected" && ! -e program ]] && return
    printf 'expected:\n%s\nactual, with status %d:\n%s\n' "$expected" "$status" "$actual"
    return 1
}

# rejects FILE [OPTION]: checks each of its cases.
rejects() {
    local line title titles=0 passes=0
    trap - DEBUG # bats traces each command, which would take most of the time
    cd "$BATS_TEST_TMPDIR" || return
    while IFS= read -r line; do
        case $line in
        '== '*)
            title=$line titles=$((titles + 1))
            : >case.c
            ;;
        '-> '*)
            if is_rejected "${line#-> }" "${@:2}"; then
                passes=$((passes + 1))
            else
                echo "in $title"
            fi
            ;;
        *) printf '%s\n' "$line" >>case.c ;;
        esac
    done <"$BATS_TEST_DIRNAME/cases/rejections/$1"
    ((titles > 0 && passes == titles))
}

@test "C89 3.1: invalid tokens" {
    rejects 3.1-tokens.txt
}

@test "C89 3.3: invalid expressions" {
    rejects 3.3-expressions.txt
}

@test "C89 3.5: invalid declarations" {
    rejects 3.5-declarations.txt
}

@test "C89 3.6: invalid statements" {
    rejects 3.6-statements.txt
}

@test "C89 3.7: invalid external definitions" {
    rejects 3.7-external-definitions.txt
}

@test "C89 3.8: invalid directives" {
    rejects 3.8-preprocessing.txt
}

@test "C89: -pedantic-errors refuses the extensions" {
    rejects extensions.txt -pedantic-errors
}
