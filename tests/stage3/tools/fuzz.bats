#!/usr/bin/env bats
# The archive readers, built by gcc with sanitizers, on damaged input. FUZZ_SEED and FUZZ_COUNT
# give other and longer runs.

load tools

setup_file() {
    cd "$ROOT/stage3/tools" || return
    local gcc=(gcc -g "-fsanitize=address,undefined" -fno-sanitize-recover=all)
    "${gcc[@]}" tools.c -o "$BATS_FILE_TMPDIR/tools"
    "${gcc[@]}" ar.c -o "$BATS_FILE_TMPDIR/ar"
    # The tools leave their memory to exit.
    export ASAN_OPTIONS=detect_leaks=0:exitcode=99 UBSAN_OPTIONS=exitcode=99
}

fuzz() {
    python3 "$BATS_TEST_DIRNAME/fuzz.py" "${FUZZ_SEED:-1}" "${FUZZ_COUNT:-100}" "$@"
}

sample_tar() {
    mkdir -p tree
    seq 900 >tree/numbers
    echo text >"tree/$(printf '%099d' 0)"
    tar -c --format=ustar --sort=name --mtime=@0 --owner=0 --group=0 -b 1 "$@" tree
}

@test "the upstream tarballs" {
    "$BATS_FILE_TMPDIR/tools" unpack "$SOURCES"/tcc_*.tar.bz2 tcc
    "$BATS_FILE_TMPDIR/tools" unpack "$SOURCES"/musl_1.2.3.*gz musl
}

@test "bzip2" {
    sample_tar --bzip2 >sample
    fuzz sample "$BATS_FILE_TMPDIR/tools" unpack input out
}

@test "gzip" {
    sample_tar --gzip >sample
    fuzz sample "$BATS_FILE_TMPDIR/tools" unpack input out
}

@test "tar" {
    sample_tar >sample
    fuzz sample "$BATS_FILE_TMPDIR/tools" unpack input out
}

@test "ar and ELF" {
    cp "$BUILD/toolchain/lib/crt1.o" a_rather_long_name.o
    ar rc sample a_rather_long_name.o "$BUILD/toolchain/lib/crti.o"
    fuzz sample "$BATS_FILE_TMPDIR/ar" s input
}

@test "pax's and GNU's long names" {
    mkdir tree
    echo text >"tree/$(printf '%0120d' 0)"
    for format in pax gnu; do
        tar -cf sample --format=$format --mtime=@0 -b 1 tree/*
        fuzz sample "$BATS_FILE_TMPDIR/tools" unpack input out
    done
}

@test "fixes" {
    mkdir source fixes
    seq 20 >source/numbers
    printf '%s\n' 'file numbers' 0a top . 2,3c text . 10,12d 20a end . >sample
    ln -s ../input fixes/a.fix
    fuzz sample "$BATS_FILE_TMPDIR/tools" fix source fixes out
}
