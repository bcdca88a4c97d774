#!/usr/bin/env bats
# Installing over the first release, which is built here from its commit, and left no record.

load toolchain

FIRST_RELEASE=401432b
TOOLS=$BUILD/stage3/tools

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    mkdir tree
    git -C "$ROOT" archive $FIRST_RELEASE | tar -x -C tree
    tree/bootstrap.sh --quiet --offline --sources "$SOURCES" --prefix installed
}

@test "the installer knows exactly the first release's pins" {
    diff <(sed 's,  toolchain/,  ,' "$BATS_FILE_TMPDIR/tree/checksums/toolchain.sha256") \
        <(sed -n 's/^ *"\(.*\)",$/\1/p' "$ROOT/stage3/tools/first-release.c")
}

@test "an upgrade gives today's toolchain, and the user's files stay" {
    cp -a "$BATS_FILE_TMPDIR/installed" prefix
    echo mine >prefix/include/mine.h
    "$TOOLS" install "$TOOLCHAIN" prefix
    [[ $(diff -r -x hexroot "$TOOLCHAIN" prefix) == "Only in prefix/include: mine.h" ]]
    [[ $(prefix/bin/tcc -run hello.c) == "hello 4" ]]
}

@test "the first release's files that are gone are removed, unless the user changed them" {
    cp -a "$BATS_FILE_TMPDIR/installed" prefix
    echo mine >prefix/bin/tcc
    mkdir small
    touch small/file
    "$TOOLS" install small prefix
    [[ $(cd prefix && find . -mindepth 1 | sort | xargs) == "./bin ./bin/tcc ./file ./share ./share/hexroot ./share/hexroot/installed" ]]
}

@test "a changed file of the first release stops the upgrade, and nothing changes" {
    cp -a "$BATS_FILE_TMPDIR/installed" prefix
    echo '/* mine */' >>prefix/include/stdio.h
    cp -a prefix before
    run -1 "$TOOLS" install "$TOOLCHAIN" prefix
    contains "$output" "prefix/include/stdio.h: a different file is in the way"
    diff -r before prefix
}

@test "musl's headers alone are not taken for the first release" {
    mkdir prefix small
    cp -a "$BATS_FILE_TMPDIR/installed/include" prefix
    touch small/file
    "$TOOLS" install small prefix
    [[ -e prefix/file ]]
    diff -r "$BATS_FILE_TMPDIR/installed/include" prefix/include
}
