#!/usr/bin/env bats
# verify, with the host's sha256sum as the witness.

load stage0
export LC_ALL=C # so that the shell sorts names as verify does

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
        head -c "$size" "$SOURCES"/musl_1.2.3.* >"sizes/$size"
    done
    ln -s 7 sizes/link
    diff <("$VERIFY" print sizes/) <(sha256sum sizes/*)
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
    echo changed >"tree/sub/b c"
    refused 'tree/sub/b c does not match' "$VERIFY" check list tree/sub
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
    sha256sum --tag tree/a | sed 's/^/\\/' >tagged
    sed -i -e '2r tagged' -e 2d list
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

@test "tagged lines are read, also among plain ones" {
    echo four >'tree/(x) = y'
    sha256sum --tag tree.other tree/a tree/sub/* tree/\(* >tagged
    sed '1s/ (/(/; 1s/) =/)=/; 2s/[0-9a-f]*$/\U&/' tagged >varied
    { cat list && sha256sum --tag tree/\(*; } >mixed
    for file in tagged varied mixed; do
        sha256sum --quiet --strict -c "$file"
        "$VERIFY" check "$file" tree.other tree
    done
    echo changed >tree/a
    refused 'tree/a does not match' "$VERIFY" check tagged tree
    "$VERIFY" update tagged tree
    diff tagged <(sha256sum tree.other tree/\(* tree/a tree/sub/*)

    hash=$(hash_of tree/a)
    for line in "x) = $hash" "() = $hash" "(x = $hash" "(x) $hash" "(x) = ${hash%?}" "(x) = $hash " ''; do
        echo "SHA256 $line" >bad
        refused 'bad:1: expected SHA256 (NAME) = and 64 hex digits' "$VERIFY" check bad tree
    done
    md5sum --tag tree/a >bad
    refused 'bad:1: expected 64 hex digits' "$VERIFY" check bad tree
}

@test "odd names are written and read as sha256sum does" {
    mkdir odd
    for name in 'a\b' $'a\nb' $'a\rb' $'a\tb' $'\1' 'a\n' "a\\" $'a\n' ' a ' '*a' $'\351'; do
        echo "$name" >"odd/$name"
    done
    sha256sum odd/* >plain
    sha256sum --tag odd/* >tagged
    diff plain <("$VERIFY" print odd)
    "$VERIFY" update written odd
    cmp plain written
    "$VERIFY" check plain odd
    "$VERIFY" check tagged odd

    # Without a backslash before the line, the name is taken as it stands.
    printf '%s  %s\n' "$(hash_of 'odd/a\n')" 'odd/a\n' >literal
    "$VERIFY" check literal 'odd/a\n'
    for name in 'a\q' "a\\"; do
        printf '\\%s  %s\n' "$(hash_of tree/a)" "$name" >bad
        refused 'bad:1: unknown escape' "$VERIFY" check bad tree
    done
}

@test "12,000 files and a large one are hashed in 200 MB of address space" {
    mkdir -p big/folder-{1..12}
    printf '%s\n' big/folder-{1..12}/file-{1..1000} | xargs touch
    truncate -s 210M big/large
    ln -s ../tree/a big/link
    find big ! -type d | sort | xargs sha256sum >expected
    in_200_mb "$VERIFY" update written big >/dev/null
    cmp expected written
    rm big/folder-7/file-77
    refused 'big/folder-7/file-77 is missing' "$VERIFY" check expected big/folder-7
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

@test "limits, links to folders and failed writes are refused" {
    seq -f "$(hash_of tree/a)  %06.0f" 100001 >long
    refused 'long:100001: more than 100000 names' "$VERIFY" check long tree
    refused 'cannot write no/list: no such file' "$VERIFY" update no/list tree
    # shellcheck disable=SC2016 # the inner shell expands it
    refused 'cannot write to standard output: no space' sh -c '"$0" print tree >/dev/full' "$VERIFY"
    ln -s . tree/loop
    refused 'cannot read tree/loop: is a directory' "$VERIFY" print tree
    run -1 with_error rename EDQUOT "$VERIFY" update new tree.other
    contains "$output" 'cannot write new: disk quota exceeded'
}
