#!/usr/bin/env bats
# bootstrap.sh's options and messages, and the checks of stage 0.

load bootstrap

@test "--help, --version and wrong options" {
    run -0 tree/bootstrap.sh --help
    for option in build-dir prefix sources offline fetch-only mirror until jobs update-checksums quiet verbose; do
        contains "$output" "--$option "
    done
    run -0 tree/bootstrap.sh --version
    [[ $output =~ ^Hexroot\ [0-9.]+$ ]]
    refused 'unknown option --fast' tree/bootstrap.sh --fast
    refused '--build-dir needs a value' tree/bootstrap.sh --build-dir
    refused '--until takes' tree/bootstrap.sh --until=clang
    refused '--jobs takes' tree/bootstrap.sh --jobs 0
    refused '--prefix needs the toolchain' tree/bootstrap.sh --prefix p --until b
    [ ! -e tree/build ]
}

@test "another system is refused" {
    mkdir bin
    printf '#!/bin/sh\necho Darwin arm64\n' >bin/uname
    chmod +x bin/uname
    refused 'only on Linux for x86-64, and this is Darwin arm64' env PATH="$PWD/bin:$PATH" tree/bootstrap.sh
}

@test "a line for each step; none with --quiet; commands with --verbose" {
    run -0 tree/bootstrap.sh --until asm
    [ "$(grep -c '^stage0/[a-z]* *built by [a-z]*, verified$' <<<"$output")" -eq 5 ]
    [ "$(ls tree/build)" = $'hexroot-first\nstage0' ]
    run -0 tree/bootstrap.sh --until asm --quiet
    [ -z "$output" ]
    run -0 tree/bootstrap.sh --until asm --verbose
    contains "$output" '+ stage0/verify check'
}

@test "dash, bash and busybox sh, with odd paths, from anywhere, through a link" {
    ln -s tree/bootstrap.sh link
    for shell in dash bash 'busybox sh'; do
        # shellcheck disable=SC2016 # it must stay as it is
        build=-$shell' $(touch x) "é" \ %s *'
        $shell link --until asm --build-dir "$build"
        stage0_is_pinned "./$build"
    done
    [ ! -e x ]
}

@test "without the seed or its run bit, each shell decodes seed.hex and says so" {
    chmod a-x tree/bootstrap.sh tree/stage0/seed tree/packaging/*.sh
    for shell in dash bash 'busybox sh'; do
        # shellcheck disable=SC2086 # it may be two words
        run -0 $shell tree/bootstrap.sh --until asm --build-dir "$shell"
        contains "$output" 'decoding stage0/seed.hex with the shell'
        cmp "$shell/hexroot-first/seed" "$SEED"
        rm -f tree/stage0/seed
        sed -i 's/\r*$/\r/' tree/stage0/*.hex
    done
}

@test "a changed seed, or source of stage 0, stops the build with both hashes" {
    for change in 'seed:printf x' 'seed.hex:echo 00' 'label.hex:echo 00' 'asm.hex:echo 00' \
        'run.asm:echo byte 0' 'verify.asm:echo byte 0'; do
        file=${change%:*} name=${file%.*}
        ${change#*:} >>"tree/stage0/$file"
        pin=$(grep "/$name\$" tree/checksums/stage0.sha256)
        run -1 tree/bootstrap.sh --until asm
        contains "$output" "stage0/$name does not match its pin
  expected ${pin%% *}
  actual   $(sha256sum <"tree/build/stage0/$name" | cut -c 1-64)"
        [[ $output != *verified* ]]
        cp "$ROOT/stage0/$file" tree/stage0
    done
}

@test "a missing, empty or malformed list, or a missing pin, stops the build" {
    list=tree/checksums/stage0.sha256
    sed -i /label/d $list
    refused 'stage0/label has no pin' tree/bootstrap.sh --until asm
    echo nonsense >$list
    refused 'stage0.sha256:1: expected 64 hex digits' tree/bootstrap.sh --until asm
    : >$list
    refused 'holds no pins' tree/bootstrap.sh --until asm
    rm $list
    refused 'stage0.sha256: no such file' tree/bootstrap.sh --until asm
}

@test "--update-checksums changes the pin of what changed, and says so" {
    echo 'byte 0' >>tree/stage0/run.asm
    run -0 tree/bootstrap.sh --until asm --update-checksums
    [ "$(grep 'pin changed' <<<"$output")" = 'pin changed: stage0/run' ]
    [ "$(diff -r "$ROOT/checksums" tree/checksums | grep -c '^>')" -eq 1 ]
    tree/bootstrap.sh --until asm
}

@test "a directory that holds someone else's files under our names is refused" {
    mkdir -p theirs/src
    echo precious >theirs/src/file
    refused 'src is in the way' tree/bootstrap.sh --until asm --build-dir theirs
    refused 'stage0 is in the way' tree/bootstrap.sh --until asm --build-dir tree
    [ "$(<theirs/src/file)" = precious ]
    mv theirs/src theirs/other
    tree/bootstrap.sh --until asm --build-dir theirs
}

@test "a second build in one directory is refused" {
    mkdir -p build/hexroot-first
    for locked in build build/hexroot-first; do
        refused 'another build is running' flock "$locked" tree/bootstrap.sh --until asm --build-dir build
    done
}

@test "in each shell, noexec is named for the build directory and is no obstacle for the tree" {
    for shell in dash bash 'busybox sh'; do
        run -1 with_mount noexec "$shell tree/bootstrap.sh --until asm --build-dir mount"
        contains "$output" 'is it on a noexec mount?'
        run -0 --separate-stderr with_mount noexec \
            "cp -r tree mount; $shell mount/tree/bootstrap.sh --until asm --build-dir '$shell'"
        contains "$output" 'decoding stage0/seed.hex with the shell'
        [ -z "$stderr" ]
        stage0_is_pinned "$shell"
    done
}

@test "--until shell and gcc reach the plan, with the prefix" {
    printf 'option %s ""\n' seed build sources prefix destdir until jobs checksums verbosity >tree/bootstrap.plan
    # shellcheck disable=SC2016 # they are the plan's
    echo 'say "$until in $prefix"' >>tree/bootstrap.plan
    mkdir tree/sources
    cut -c 67- tree/checksums/sources.sha256 | xargs -I NAME touch tree/sources/NAME
    for step in shell gcc; do
        run -0 tree/bootstrap.sh --offline --until $step --prefix /opt/$step
        [ "${lines[-1]}" = "$step in /opt/$step" ]
    done
}

@test "a full disk is named" {
    for pages in {1..10}; do
        run -1 with_mount "nr_blocks=$pages" 'tree/bootstrap.sh --until asm --build-dir mount'
        contains "$output" 'no space left on the device'
    done
}

@test "the programs that ran are the ones checked, wherever they lie" {
    mkdir a b c
    tree/stage0/seed tree/stage0/label.hex a/1
    a/1 tree/stage0/asm.hex b/2
    b/2 tree/stage0/run.asm c/3
    c/3 tree/bootstrap.plan label=a/1 asm=b/2 build=out until=asm
    stage0_is_pinned out
    printf x >>a/1
    refused 'stage0/label does not match' c/3 tree/bootstrap.plan label=a/1 asm=b/2 build=out until=asm
}
