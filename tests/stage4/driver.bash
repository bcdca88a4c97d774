# shellcheck shell=bash
# For tests of the driver with small made-up steps. Each test has a tree and a build of its own.

# shellcheck source=tests/stage4/stage4.bash
source "$(dirname "${BASH_SOURCE[0]}")/stage4.bash"

# The bootstrap of a tree with the made-up steps makes the shell and the driver's programs.
setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    copy_tree tree
    use_made_up_steps tree build
}

setup() {
    umask 022
    SCRATCH=$(user_directory)
    cd "$SCRATCH" || return
    cp -a "$BATS_FILE_TMPDIR/tree" .
    mkdir -p sources build/{stage0,stage4}
    cp -L "$SOURCES"/make-dfsg_* sources
    cp -a "$BATS_FILE_TMPDIR"/build/shell build
    cp -a "$BATS_FILE_TMPDIR"/build/stage0/verify build/stage0
    cp -a "$BATS_FILE_TMPDIR"/build/stage4/{enter,resources} build/stage4
}

# driver [PREFIX_COMMAND...]: as gcc.plan runs it. JOBS, CHECKSUMS and VERBOSITY change its options.
driver() {
    (cd build && exec "$@" env -i shell/bin/sh "$SCRATCH/tree/stage4/driver/driver.sh" \
        "$SCRATCH/tree" "$SCRATCH/sources" "$SCRATCH/tree/checksums" \
        "${JOBS-1}" "${CHECKSUMS-check}" "${VERBOSITY-normal}")
}

# only_step COMMANDS: the tree's one recipe runs these, and then has an empty result.
only_step() {
    rm tree/stage4/steps/*
    cat >tree/stage4/steps/01-only.sh <<END
title=only uses=shell tarballs=make-dfsg_4.3.orig.tar.gz
build() {
    $1
    mkdir \$out/usr
    : >\$out/usr/done
}
END
    export CHECKSUMS=update
}

# steps_run OUTPUT: the numbers of the steps that were run, and not taken from an earlier run.
steps_run() {
    sed -n 's|^\[\([0-9]*\)/.*: verified$|\1|p' <<<"$1" | xargs
}

# stand_in PROGRAM SCRIPT: replaces one of the driver's programs. The real one becomes PROGRAM.real.
stand_in() {
    mv "build/stage4/$1" "build/stage4/$1.real"
    printf '#!/bin/sh\n%s\n' "$2" >"build/stage4/$1"
    chmod 755 "build/stage4/$1"
}
