#!/usr/bin/env bats
# The toolchain's build: from other inputs, and under faults.

load toolchain

bootstrap() {
    "$ROOT/bootstrap.sh" --quiet --offline --build-dir build --sources "$SOURCES" "$@"
}

@test "unpacked trees, with stray run bits, give the same toolchain, in one job" {
    mkdir -p "my sources"/{tcc/.git,musl}
    tar -xf "$SOURCES"/tcc_*.tar.bz2 -C "my sources/tcc"
    tar -xf "$SOURCES"/musl_1.2.3.* -C "my sources/musl" --strip-components=1
    chmod -R a+x "my sources"
    bootstrap --sources "my sources" --jobs 1
    diff <(find "$TOOLCHAIN" -printf '%P %m\n' | sort) <(find build/toolchain -printf '%P %m\n' | sort)

    sed -i 's/Tiny C Compiler/Tinier C Compiler/' "my sources/tcc/tcc.c"
    run -1 bootstrap --sources "my sources"
    contains "$output" stage3/tcc0
}

@test "a damaged tarball is refused before it is unpacked" {
    mkdir damaged
    cp "$SOURCES"/{tcc_,musl_1.2.3.}* damaged
    truncate -s -1 damaged/musl_*
    run ! bootstrap --sources damaged
    contains "$output" musl_1.2.3.orig.tar.gz
    [[ ! -e build/src/musl ]]
}

@test "nothing of an earlier run is trusted, and the user's files are not deleted" {
    cp -r "$BUILD" build
    find build/{src,work,toolchain} -type f ! -name '*.made' -exec truncate -s 9 {} +
    bootstrap
    echo mine >build/src/musl/src/stdio/mine.c
    run -1 bootstrap
    contains "$output" "mine.c: the build did not make this file"
    [[ $(<build/src/musl/src/stdio/mine.c) == mine ]]
}

@test "after kills all along the build, the next run succeeds" {
    for seconds in 0.3 0.45 0.6 1.2 1.9; do
        timeout -s KILL "$seconds" "$ROOT/bootstrap.sh" --quiet --build-dir build \
            --sources "$SOURCES" || (($? == 137))
        flock build true
    done
    bootstrap
}

@test "a disk that fills at any stage is named, and the next run succeeds once there is room" {
    mkdir build
    export -f bootstrap
    export ROOT SOURCES
    # shellcheck disable=SC2016 # for the inner shell
    unshare --map-root-user --mount bash -ec '
        mount -t tmpfs -o size=100m tmpfs build
        bootstrap
        needed=$(df -k --output=used build | tail -n 1)
        for percent in 20 50 80 95; do
            umount build
            mount -t tmpfs -o size=$((needed * percent / 100))k tmpfs build
            bootstrap 2>message && exit 1
            grep -iE "no space left|disk full" message || { cat message; exit 1; }
        done
        mount -o remount,size=100m tmpfs build
        bootstrap'
}

@test "on a terminal, the musl build shows its progress" {
    script -qec "'$ROOT/bootstrap.sh' --build-dir build --sources '$SOURCES'" log </dev/null >screen
    grep -qE 'libc.a: [0-9]+ of [0-9]+ files' screen
    (($(du -sm build | cut -f 1) < 100))
}
