#!/usr/bin/env bats
# The installer: all or nothing, and never at the cost of a file that is there.

load tools

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    umask 022
    mkdir -p from/{bin,lib/deep}
    echo '#!/bin/sh' >from/bin/program
    chmod +x from/bin/program
    echo one >from/lib/one
    echo two >from/lib/deep/two
}

@test "installs into a new or a shared prefix, again and again, whatever the umask" {
    mkdir -p shared/bin
    echo mine >shared/bin/mine
    umask 077
    for prefix in "new/a prefix/./" shared "new/a prefix" shared; do
        "$TOOLS" install from "$prefix"
    done
    diff -r from "new/a prefix"
    diff <(modes from) <(modes "new/a prefix")
    [[ $(diff -r from shared) == "Only in shared/bin: mine" ]]
}

@test "a different file in the way stops it, and nothing changes" {
    mkdir -p prefix/lib
    echo eno >prefix/lib/one
    run -1 "$TOOLS" install from prefix
    contains "$output" "prefix/lib/one: a different file is in the way"
    [[ $(find prefix -printf '%p ') == "prefix prefix/lib prefix/lib/one " && $(<prefix/lib/one) == eno ]]
}

@test "what another version's killed run left behind does not get into a new prefix" {
    mkdir prefix.hexroot-new
    echo old >prefix.hexroot-new/old
    run -1 "$TOOLS" install from prefix
    contains "$output" "prefix.hexroot-new: holds files of another installation"
    [[ ! -e prefix && $(ls prefix.hexroot-new) == old ]]
}

@test "a full disk at any step leaves nothing behind" {
    mkdir existing
    for call in mkdir write rename; do
        for nth in 1 2 3; do
            for prefix in existing new/prefix; do
                run -1 with_fault "$call" error=ENOSPC "$nth" "$TOOLS" install from "$prefix"
                contains "$output" "No space left"
                [[ $(ls) == $'existing\nfrom' && -z $(ls existing) ]]
            done
        done
    done
}

@test "after a kill at any step there is no program yet, and the next run completes" {
    for call in mkdir write rename; do
        for nth in 1 2 3; do
            rm -rf existing new
            mkdir existing
            run ! with_fault "$call" signal=KILL "$nth" "$TOOLS" install from existing
            run ! with_fault "$call" signal=KILL "$nth" "$TOOLS" install from new
            [[ ! -e existing/bin/program && ! -e new ]]
            for prefix in existing new; do
                "$TOOLS" install from $prefix
                diff -r from $prefix
            done
        done
    done
}

@test "an interrupt does not stop it half-way" {
    mkdir prefix
    with_fault rename signal=INT 2 "$TOOLS" install from prefix
    diff -r from prefix
}
