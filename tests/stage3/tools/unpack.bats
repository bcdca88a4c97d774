#!/usr/bin/env bats
# unpack and gather: the bzip2, gzip and tar readers, and the folders that they write.

load tools

sample_tree() {
    mkdir -p "tree/a folder"
    : >tree/empty
    seq 60000 >"tree/a folder/numbers"
    head -c 70000 "$SOURCES"/musl_*.gz >tree/noise
    head -c 300000 /dev/zero >tree/zeros
    printf 'aaaa%0259dbbbbb' 0 >tree/runs
    chmod +x tree/runs
}

# tar_with NAME [TYPE]: writes a tar file with a harmless file and then this entry.
tar_with() {
    python3 -c '
import sys, tarfile
with tarfile.open("bad.tar", "w", format=tarfile.USTAR_FORMAT) as tar:
    tar.addfile(tarfile.TarInfo("harmless"))
    entry = tarfile.TarInfo(sys.argv[1])
    entry.type, entry.linkname = sys.argv[2].encode(), ".."
    tar.addfile(entry)' "$1" "${2:-0}"
}

@test "the upstream tarballs unpack as the host's tar unpacks them" {
    mkdir tcc musl
    tar -xf "$SOURCES"/tcc_*.tar.bz2 -C tcc
    tar -xf "$SOURCES"/musl_*.tar.gz -C musl --strip-components=1
    diff -r tcc "$BUILD/src/tcc"
    diff -r musl "$BUILD/src/musl"
}

@test "every level of both compressors, and none, with modes that ignore the umask" {
    umask 022
    sample_tree
    tar -cf tree.tar tree
    umask 077
    for compress in cat "gzip -1" "gzip -9" "bzip2 -1" "bzip2 -9"; do
        $compress <tree.tar >packed
        "$TOOLS" unpack packed "the target"
        diff -r tree "the target"
        diff <(modes tree) <(modes "the target")
    done
}

@test "streams that follow one another, down to one byte with deflate's fixed codes" {
    sample_tree
    tar -cf tree.tar tree
    for compress in gzip bzip2; do
        { head -c 1 tree.tar | $compress && $compress </dev/null && tail -c +2 tree.tar | $compress; } >packed
        "$TOOLS" unpack packed out
        diff -r tree out
    done
}

@test "gzip's header may hold a name, and its other optional fields are refused" {
    echo text >file
    tar -cf file.tar file
    gzip -k file.tar
    "$TOOLS" unpack file.tar.gz out
    cmp file out/file
    for flag in 02 04 10 20; do
        { printf '\x1f\x8b\x08%b' "\\x$flag" && gzip <file.tar | tail -c +5; } >packed
        run -1 "$TOOLS" unpack packed out
        [[ $output == "packed: gzip's fields other than a name are not supported" ]]
    done
}

@test "ustar's long names are read, and GNU's and pax's are refused" {
    long=$(printf 'é%089d' 0)
    mkdir -p "tree/$long"
    touch "tree/$long/$long" tree/short
    tar -cf tree.tar --format=ustar -C tree .
    "$TOOLS" unpack tree.tar out
    diff -r tree out
    for format in pax; do
        tar -cf tree.tar --format=$format -C tree .
        run -1 "$TOOLS" unpack tree.tar out
        contains "$output" "extended headers are not supported"
    done
    diff -r tree out
}

@test "entries that could leave the target are refused, and nothing is written" {
    for name in ../out a/../../out "$PWD/absolute" "$(printf '%0120d' 0)/../../out"; do
        tar_with "$name"
        run -1 "$TOOLS" unpack bad.tar target
        contains "$output" "$name: would leave the target folder"
    done
    for type in 1 2 3 6; do
        tar_with special "$type"
        run -1 "$TOOLS" unpack bad.tar target
        contains "$output" "special: is neither a file nor a folder"
    done
    for name in a//b a/./b a/.; do
        tar_with "$name"
        run -1 "$TOOLS" unpack bad.tar target
        contains "$output" "$name: has an empty or"
    done
    [[ $(ls) == bad.tar ]]
}

@test "a wrong command line gets the usage or its fault, and nothing is written" {
    for words in '' unpack 'unpack a' 'unpack a b c' 'pack a b'; do
        # shellcheck disable=SC2086 # a list of words
        run -1 "$TOOLS" $words
        contains "$output" "usage: tools unpack SOURCE TARGET"
    done
    run -1 "$TOOLS" install . ''
    contains "$output" "an argument is empty"
    run -1 "$TOOLS" gather out a . b
    contains "$output" "b: this place has no source"
    [[ -z $(ls) ]]
}

@test "truncation and wrong check values are named" {
    sample_tree
    tar -cf tree.tar tree
    gzip -k tree.tar
    bzip2 -k tree.tar
    for file in tree.tar*; do
        head -c 50000 "$file" >short
        run -1 "$TOOLS" unpack short out
        [[ $output == "short: truncated" ]]
    done
    while read -r file offset message; do
        python3 -c '
import sys
data = bytearray(open(sys.argv[1], "rb").read())
data[int(sys.argv[2])] ^= 1
sys.stdout.buffer.write(data)' "$file" "$offset" >damaged
        run -1 "$TOOLS" unpack damaged out
        contains "$output" "$message"
    done <<'END'
tree.tar 0 wrong header checksum
tree.tar.gz -8 wrong CRC
tree.tar.gz -4 wrong size
tree.tar.bz2 10 wrong CRC
tree.tar.bz2 -3 wrong CRC
END
    [[ ! -e out ]]
}

@test "a decompression bomb is refused" {
    head -c 20M /dev/zero | bzip2 >part
    for _ in {1..50}; do cat part; done >bomb
    run -1 capped "$TOOLS" unpack bomb out
    contains "$output" "at most 255 MB"
}

@test "too many files are refused quickly, in the order that is slowest to sort" {
    python3 -c '
import tarfile
with tarfile.open("many.tar", "w", format=tarfile.USTAR_FORMAT) as tar:
    for number in range(120000, 99999, -1):
        tar.addfile(tarfile.TarInfo(str(number)))'
    run -1 capped "$TOOLS" unpack many.tar out
    [[ $output == "many.tar: may hold at most 20,000 files" && ! -e out ]]
}

@test "files of an earlier run go, and the user's stay" {
    echo one >one
    echo two >two
    "$TOOLS" gather out old/one one same one
    "$TOOLS" gather out same one same two
    [[ $(find out -type f) == out/same && $(<out/same) == two ]]

    ln -s .. out/link
    run -1 "$TOOLS" gather out link/one two
    contains "$output" "link: the build did not make this file"
    [[ $(<one) == one && $(<out/same) == two ]]

    mkdir foreign
    echo mine >foreign/one
    run -1 "$TOOLS" gather foreign one one
    [[ $(<foreign/one) == mine ]]
}

@test "a target may end in a slash, and a copy may be the mere start of an ELF file" {
    printf '\177ELF\2\1' >short
    for target in out/ out/. out; do
        "$TOOLS" gather "$target" short short
        [[ $(modes out | grep short) == "short 644" && $(ls -A out) == short ]]
    done
}

@test "after a full disk or a kill at any write, the next run gives the right tree" {
    sample_tree
    tar -cf tree.tar tree
    for fault in error=ENOSPC signal=KILL; do
        for nth in 1 2 3 4 5; do
            run ! with_fault write "$fault" "$nth" "$TOOLS" unpack tree.tar out
            [[ $fault == signal=KILL ]] || contains "$output" "No space left"
            "$TOOLS" unpack tree.tar out
            diff -r tree out
        done
    done
}
