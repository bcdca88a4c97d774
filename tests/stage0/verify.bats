#!/usr/bin/env bats
# verify, with the host's sha256sum as the witness.

load stage0

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    mkdir -p tree/sub
    echo one >tree/a
    echo two >"tree/sub/b c"
    echo three >tree.other
    sha256sum tree.other tree/a "tree/sub/b c" >list
}

hash_of() {
    sha256sum <"$1" | cut -c 1-64
}

@test "print agrees with sha256sum around every block and buffer boundary, sorted by name" {
    mkdir sizes
    for size in {0..130} {65470..65473} {65526..65538} 131072 1000003; do
        head -c "$size" "$SOURCES"/musl_*.tar.gz >"sizes/$size"
    done
    ln -s 7 sizes/link
    diff <("$VERIFY" print sizes/) <(LC_ALL=C && sha256sum sizes/*)
}

@test "a pipe's short reads and a size of more than 2^32 bits hash rightly" {
    diff <(seq 100000 | "$VERIFY" print /dev/stdin) <(seq 100000 | sha256sum /dev/stdin)
    truncate -s 513M big
    diff <(capped "$VERIFY" print big) <(sha256sum big)
}

@test "check passes files and folders in silence, and looks at nothing else" {
    run -0 "$VERIFY" check list tree.other tree
    [ -z "$output" ]
    rm tree.other tree/a
    "$VERIFY" check list tree/sub
}

@test "paths may overlap, and a folder may be larger than one read of it" {
    "$VERIFY" check list tree/sub tree tree/a tree//
    mkdir many
    seq -f 'many/%0200.0f' 700 | xargs touch
    diff <("$VERIFY" print many) <(sha256sum many/*)
}

@test "a mismatch names the file, the expected hash and the actual one" {
    expected=$(hash_of tree/a)
    echo changed >tree/a
    for path in tree/a tree; do
        refused "tree/a does not match its pin
  expected $expected
  actual   $(hash_of tree/a)" "$VERIFY" check list "$path"
    done
}

@test "a file without a pin and a pin without a file both fail" {
    touch tree/sub/.new
    refused 'tree/sub/.new has no pin in list' "$VERIFY" check list tree
    rm tree/sub/.new tree/a
    refused 'tree/a is missing' "$VERIFY" check list tree/
    refused 'cannot read tree/a: no such file' "$VERIFY" check list tree/a
    mkdir tree/a empty
    refused 'tree/a is missing' "$VERIFY" check list tree
    refused 'empty holds no files' "$VERIFY" check list empty
    refused 'usage:' "$VERIFY" check list
    refused 'usage:' "$VERIFY" chekc list tree
}

@test "a missing, empty or malformed list fails" {
    refused 'cannot read none: no such file' "$VERIFY" check none tree
    : >bad
    refused 'bad holds no pins' "$VERIFY" check bad tree
    hash=$(hash_of tree/a)
    for line in "${hash%?}  x" "${hash}0  x" "g${hash#?}  x" "$hash x" "$hash  " "$hash" '<<<<<<< HEAD'; do
        cat list - >bad <<<"$line"
        refused 'bad:4: expected 64 hex digits' "$VERIFY" check bad tree
        refused 'bad:4: expected 64 hex digits' "$VERIFY" update bad tree
    done
    cat list list >bad
    refused 'bad:4: tree.other is pinned twice' "$VERIFY" check bad tree
}

@test "damaged lists never crash it" {
    survives_damage list "$VERIFY" check damaged tree
}

@test "lists as people save them" {
    as_saved list
    sed -E 's/^(.{64})  /\U\1 */; 1i # caf\xe9\n' list >list.other
    sed 's/^/ \t/; 1i \  ' list >list.indented
    sha256sum -c list.indented
    for file in list.bom list.crlf list.unended list.other list.indented; do
        "$VERIFY" check "$file" tree.other tree
    done
    sed 's/$/ /' list >list.padded
    run -1 sha256sum -c list.padded
    refused 'tree/a has no pin' "$VERIFY" check list.padded tree
    for file in list.utf16*; do
        refused UTF-16 "$VERIFY" check "$file" tree
    done
}

@test "update rewrites the pins that it is asked for, and says which changed" {
    old=$(hash_of tree/a)
    echo changed >tree/a
    mv "tree/sub/b c" tree/new
    run -0 "$VERIFY" update list tree
    contains "$output" "pin changed: tree/a
  from $old
  to   $(hash_of tree/a)"
    [ "$(grep -c 'pin changed' <<<"$output")" -eq 3 ]
    diff list <(sha256sum tree.other tree/a tree/new)
    run -0 "$VERIFY" update list tree
    [ -z "$output" ]
    "$VERIFY" update fresh tree.other
    diff fresh <(sha256sum tree.other)
}

@test "limits, odd names and failed writes are refused" {
    seq -f "$(hash_of tree/a)  %05.0f" 10001 >long
    refused 'long:10001: more than 10000 names' "$VERIFY" check long tree
    refused 'cannot write no/list: no such file' "$VERIFY" update no/list tree
    # shellcheck disable=SC2016 # the inner shell expands it
    refused 'cannot write to standard output: no space' sh -c '"$0" print tree >/dev/full' "$VERIFY"
    ln -s . tree/loop
    refused 'cannot read tree/loop: is a directory' "$VERIFY" print tree
    touch $'a\nb'
    refused 'control character' "$VERIFY" print $'a\nb'
}
