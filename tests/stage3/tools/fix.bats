#!/usr/bin/env bats
# tools fix: the edits that it makes, and the faulty fixes that it refuses.

load tools

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    mkdir -p source/folder fixes
    seq 6 >source/numbers
    printf 'no newline' >"source/folder/a name"
    echo '#!/bin/sh' >source/script
}

@test "the numbers of every fix refer to the file as shipped" {
    printf '%s\n' '# Why.' '' 'file numbers' 0a top . 2,3c '# text' '' 'file text' . 6a end . >fixes/a.fix
    printf '%s\n' 'file numbers' 1a one . 3a three . 5,6d 'file folder/a name' 1a more . >fixes/b.fix
    echo 'not a fix' >fixes/README.md
    before=$(state source)
    "$TOOLS" fix source fixes target
    diff target/numbers <(printf '%s\n' top 1 one '# text' '' 'file text' three 4 end)
    [[ $(<"target/folder/a name") == $'no newline\nmore' && -x target/script ]]
    [[ $(state source) == "$before" ]]
}

@test "it undoes what diff -e finds" {
    seq 300 >source/numbers
    seq 300 | awk 'NR % 7 == 0 { next } NR % 11 == 0 { print "new" } { print NR % 13 ? $0 : "x" }' >wanted
    # diff lists its edits from the last to the first, so each gets a fix of its own.
    { diff -e source/numbers wanted || true; } |
        awk '/^[0-9,]+[acd]$/ { fix = "fixes/" NR ".fix"; print "file numbers" >fix } { print >fix }'
    "$TOOLS" fix source fixes target
    cmp wanted target/numbers
}

@test "CRLF, a byte-order mark and a missing last newline change nothing" {
    printf '\357\273\277# Why.\r\n\r\nfile numbers\r\n2,5c\r\nnew\r\n.' >fixes/a.fix
    "$TOOLS" fix source fixes target
    [[ $(<target/numbers) == $'1\nnew\n6' ]]
}

@test "a faulty fix is named with its line, and nothing is written" {
    while IFS='|' read -r text message; do
        printf '%b' "$text" >fixes/a.fix
        run -1 "$TOOLS" fix source fixes target
        contains "$output" "fixes/a.fix$message"
    done <<'END'
# Only a comment.\n|: no edit follows
file numbers\nfile script\n1d\n|:1: no edit follows
file script\n1d\nfile numbers\n|:3: no edit follows
1d\n|:1: expected "file NAME"
file absent\n1d\n|:1: the source has no file absent
file numbers\n7d\n|:2: numbers has no line 7
file numbers\n7a\nx\n.\n|:2: numbers has no line 7
file numbers\n1,99999999999999999999999d\n|:2: numbers has no line
file numbers\n0d\n|:2: lines are numbered from 1
file numbers\n3,2d\n|:2: the range ends before it starts
file numbers\n-1d\n|:2: expected
file numbers\n1,2a\nx\n.\n|:2: expected
file numbers\n1\n|:2: expected
file numbers\n1c\nx\n|:2: the text does not end
file numbers\n1c\n.\n|:2: the text is empty
file numbers\n3d\n1d\n|:3: edits must be in ascending order
file numbers\n1,3d\n3d\n|:3: overlaps the edit at fixes/a.fix:2
file numbers\n1d\n\0|: not text
END
    rm fixes/a.fix
    run -1 "$TOOLS" fix source fixes target
    [[ $output == "fixes: holds no file NAME.fix" && ! -e target ]]
}

@test "edits of two fixes may not overlap, nor insert at one place" {
    printf 'file numbers\n2,3d\n5a\nx\n.\n' >fixes/a.fix
    for edit in '1,2d:2' '3,4d:2' '2a\nx\n.:2' '1,4d:2' '5a\ny\n.:3' '5,6d:3'; do
        printf 'file numbers\n%b\n' "${edit%:*}" >fixes/b.fix
        run -1 "$TOOLS" fix source fixes target
        [[ $output == "fixes/b.fix:2: overlaps the edit at fixes/a.fix:${edit#*:}" ]]
    done
}
