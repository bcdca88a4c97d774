#!/usr/bin/env bats
# The whole chain, run once by the four commands in a root that holds nothing else.

load bootstrap

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    mkdir -p root/tree/sources
    cp -r "$ROOT"/{bootstrap.plan,checksums,stage?} root/tree
    cp "$SOURCES"/{tcc_*,musl_1.2.3.*} root/tree/sources
    alone=(unshare --map-root-user --net --root=root)
    "${alone[@]}" /tree/stage0/seed /tree/stage0/label.hex /label
    "${alone[@]}" /label /tree/stage0/asm.hex /asm
    "${alone[@]}" /asm /tree/stage0/run.asm /run
    "${alone[@]}" /run /tree/bootstrap.plan build=/build verbosity=verbose >log
}

@test "in an empty root, the four commands give every pinned byte" {
    cd "$BATS_FILE_TMPDIR/root/build"
    sha256sum --quiet -c "$ROOT"/checksums/{stage[0-3],toolchain}.sha256
    [ "$(ls ..)" = $'asm\nbuild\nlabel\nrun\ntree' ]
    diff -r -x sources -x bootstrap.sh -x packaging "$BATS_TEST_TMPDIR/tree" ../tree
}

@test "each program of a later stage is verified before it first runs" {
    # shellcheck disable=SC2016 # it is awk's
    unverified='$1 != "+" { next }
        { sub("^/build/", "", $2) }
        $2 == "stage0/verify" { for (i = 5; i <= NF; i++) verified[$i] = 1 }
        $2 ~ /^stage[1-9]\// && !verified[$2] { print $2 }'
    [ -z "$(awk "$unverified" "$BATS_FILE_TMPDIR/log")" ]
    [ "$(grep -v stage1.sha256 "$BATS_FILE_TMPDIR/log" | awk "$unverified")" = stage1/b ]
}

@test "once bootstrap.sh has run the seed, it runs no program of the host's" {
    strace -f --seccomp-bpf -qq -s 4096 -e trace=execve -o trace tree/bootstrap.sh --sources "$SOURCES" --offline
    sed -n '/execve("[^"]*\/stage0\/seed"/,$ s/.*execve("\([^"]*\)".*/\1/p' trace >programs
    grep -qx stage1/b programs
    run -1 grep -v -e "^$PWD/tree/" -e "^[a-z.]" programs
}

@test "--until stops after the step that it names" {
    for step in b:stage1/b minic:stage2/minic c89:stage3/c89 tcc0:stage3/tcc0; do
        run -0 tree/bootstrap.sh --sources "$SOURCES" --offline --until "${step%:*}"
        [[ ${lines[-1]} == "${step#*:} "* ]]
    done
}

@test "a program that differs from its pin never runs" {
    echo 'byte 0' >>tree/stage1/b.asm
    refused 'stage1/b does not match its pin' tree/bootstrap.sh --until minic
    [ ! -e tree/build/stage2/minic ]
}

@test "a compiler that does not rebuild itself stops the run, even while pins are renewed" {
    build=(tree/bootstrap.sh --sources "$SOURCES" --offline --update-checksums)

    sed -i 's|-o ../stage3/tcc1-again|-g &|' tree/stage3/toolchain/toolchain.plan
    refused 'stage3/tcc1-again differ' "${build[@]}"
    [ ! -e tree/build/manifest.txt ]

    sed -i '/-o stage3.c89-again/s|c89/c89.c|tools/tools.c|' tree/stage3/stage3.plan
    refused 'stage3/c89-again differ' "${build[@]}"
}

@test "the last line says how to use the compiler, and that works" {
    run -0 tree/bootstrap.sh --sources "$SOURCES" --offline
    [ "${lines[-1]}" = "Done. Compile with: $PWD/tree/build/toolchain/bin/tcc hello.c -o hello" ]
    printf '#include <stdio.h>\nint main(void) { puts("hello"); return 0; }\n' >hello.c
    tree/build/toolchain/bin/tcc hello.c -o hello
    [ "$(./hello)" = hello ]
}

@test "--update-checksums never changes a tarball's pin" {
    mkdir tree/sources
    cp "$SOURCES"/{tcc_*,musl_1.2.3.*} tree/sources
    echo >>tree/sources/musl_1.2.3.orig.tar.gz
    refused 'musl_1.2.3.orig.tar.gz does not match its pin' tree/bootstrap.sh --offline --update-checksums
    diff -r "$ROOT/checksums" tree/checksums
    [ ! -e tree/build/src/musl ]
}
