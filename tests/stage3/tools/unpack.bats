#!/usr/bin/env bats
# unpack and gather: the bzip2, gzip and tar readers, and the folders that they write.

load tools

sample_tree() {
    mkdir -p "tree/a folder"
    : >tree/empty
    seq 60000 >"tree/a folder/numbers"
    head -c 70000 "$SOURCES"/musl_1.2.3.*gz >tree/noise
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
    tar -xf "$SOURCES"/musl_1.2.3.*gz -C musl --strip-components=1
    with_memory 50000 "$TOOLS" unpack "$SOURCES"/tcc_*.tar.bz2 again
    diff -r tcc again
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
        rm -rf "the target"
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
        "$TOOLS" unpack packed $compress
        diff -r tree $compress
    done
}

@test "gzip's header may have any of its optional fields" {
    echo text >file
    tar -cf file.tar file
    python3 - <<'END'
import gzip, zlib
body = gzip.compress(open("file.tar", "rb").read())[10:]
for flags in range(33):
    header = b"\x1f\x8b\x08" + bytes([flags]) + bytes(6)
    for flag, field in (4, b"\4\1AB\0\1" + bytes(256)), (8, b"name\0"), (16, b"comment\0"):
        header += field if flags & flag else b""
    header += zlib.crc32(header).to_bytes(4, "little")[:2] if flags & 2 else b""
    open(f"{flags}.gz", "wb").write(header + body)
END
    gzip -t {0..31}.gz
    for flags in {0..31}; do
        "$TOOLS" unpack "$flags.gz" "out$flags"
        cmp file "out$flags/file"
    done
    run -1 "$TOOLS" unpack 32.gz out
    contains "$output" "unknown flags"
    printf x | dd of=2.gz bs=1 seek=4 conv=notrunc
    run -1 "$TOOLS" unpack 2.gz out
    contains "$output" "wrong CRC of the gzip header"
}

@test "zeros may follow the last stream, and nothing else may" {
    echo text >file
    for compress in gzip bzip2; do
        { tar -c file | $compress && head -c 1001 /dev/zero; } >packed
        "$TOOLS" unpack packed $compress
        cmp file $compress/file
        echo 'something else' >>packed
        run -1 "$TOOLS" unpack packed out
        [[ $output == "packed: corrupt: no $compress header" ]]
    done
}

@test "other compressions are named, and a tar file is not mistaken for one" {
    echo text | tee BZh9 >LZIP
    tar -c BZh9 | xz >./xz
    tar -c BZh9 | xz --format=lzma >lzma
    python3 -m zipfile -c zip BZh9
    printf '\x28\xb5\x2f\xfd' >zstd
    for format in xz lzma zip zstd; do
        run -1 "$TOOLS" unpack $format out
        [[ $output == "$format: is in the $format format; only tar, gzip and bzip2 are supported" ]]
    done
    for name in BZh9 LZIP; do
        tar -cf plain $name
        "$TOOLS" unpack plain out
        cmp $name out/$name
    done
}

@test "long names are read in ustar's, GNU's and pax's ways" {
    long=$(printf 'é%089d' 0)
    mkdir -p "tree/$long"
    echo long >"tree/$long/$long"
    echo short >tree/short
    tar -cf ustar.tar --format=ustar -C tree .
    "$TOOLS" unpack ustar.tar ustar
    diff -r tree ustar

    echo longer >"tree/$long/$long = $long"
    tar -cf gnu.tar --format=gnu --label=label tree
    tar -cf pax.tar --format=pax --pax-option=comment=global tree
    for format in gnu pax; do
        "$TOOLS" unpack $format.tar $format
        diff -r tree $format
    done
}

@test "a long name cannot leave the target either, and a sparse file is not taken for its map" {
    truncate -s 1M sparse
    for format in gnu pax; do
        tar -cf bad.tar --format=$format -P --transform "s,^,$(printf '%0120d' 0)/../../," sparse
        run -1 "$TOOLS" unpack bad.tar out
        contains "$output" "would leave the target folder"
        tar -cf bad.tar --format=$format --sparse sparse
        run -1 "$TOOLS" unpack bad.tar out
        [[ $output == *"neither a file nor a folder" || $output == *"sparse files are not supported" ]]
    done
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

@test "a stream that is cut at any byte is truncated, whichever code the cut falls in" {
    seq 100 >numbers
    for compress in gzip bzip2; do
        tar -c -b 1 numbers | $compress >whole
        size=$(stat -c %s whole)
        for ((cut = 3; cut < size; cut++)); do
            head -c $cut whole >short
            [[ $("$TOOLS" unpack short out 2>&1) == "short: truncated" ]]
        done
    done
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

@test "a decompression bomb meets the limit on sizes or the host's, and says which" {
    head -c 20M /dev/zero | bzip2 >part
    for _ in {1..50}; do cat part; done >bomb
    run -1 capped "$TOOLS" unpack bomb out
    [[ $output == "bomb: Hexroot takes files of at most 255 MB" ]]
    run -1 with_memory 30000 "$TOOLS" unpack bomb out
    [[ $output == "out of memory: the host allows 30000 KB (ulimit -v)" ]]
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
    [[ $(ls out) == same && $(<out/same) == two ]]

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
