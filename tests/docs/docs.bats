#!/usr/bin/env bats
# The examples and links in every page. examples.py says what counts as an example.
# shellcheck disable=SC2016 # the backquotes are Markdown's

load ../common

pages() {
    (cd "$ROOT" && find ./*.md docs packaging stage? tests -name '*.md' | sed 's|^\./||' | sort)
}

examples() {
    python3 "$BATS_TEST_DIRNAME/examples.py" "$@"
}

@test "every example runs, and prints what its page says" {
    mapfile -t all < <(pages)
    run -0 examples "$ROOT" "$BUILD" "${all[@]}"
    for stage in 0 1 2 3; do
        contains "$output" "stage$stage/"
    done
}

@test "a failing example, a wrong output, an unknown language and a missing test are noticed" {
    cd "$BATS_TEST_TMPDIR"
    printf '%s\n' '```sh' false true '```' '```b' 'main(count, arguments) { print("1\n"); }' '```' '```output' 2 '```' \
        '```shell' '```' '<!-- tested by tests/gone.bats -->' '```sh' '```' >page.md
    run -1 examples . "$BUILD" page.md
    contains "$output" 'page.md:1: fails with status 1'
    contains "$output" "page.md:8: the example prints '1\\n'"
    contains "$output" 'page.md:11: no way to run a block marked shell'
    contains "$output" 'page.md:13: there is no tests/gone.bats'
}

@test "every link to a file leads to one" {
    cd "$ROOT"
    for page in $(pages); do
        while read -r link; do
            [[ -e $(dirname "$page")/$link ]] || echo "$page: $link"
        done < <(sed '/^```/,/^```/d; s/`[^`]*`//g' "$page" | grep -oP '\]\(\K[^):#]+(?=[)#])')
    done >"$BATS_TEST_TMPDIR/broken"
    diff /dev/null "$BATS_TEST_TMPDIR/broken"
}
