#!/usr/bin/env bats
# Faults in a whole build: the cause is named, no prefix is half-installed, and the next run succeeds.
# tests/bootstrap, tests/toolchain and tests/stage3/tools have the faults of single parts.
# shellcheck disable=SC2317 # with_own_mounts calls the functions that it is given

load environment

TCC_TARBALL=tcc_0.9.27+git20200814.62c30a4a.orig.tar.bz2
MUSL_TARBALL=musl_1.2.3.orig.tar.gz

@test "interrupted or killed at each command in turn, the build says so and the next one gets further" {
    runs=$(python3 "$BATS_TEST_DIRNAME/interrupt.py" build \
        "$ROOT/bootstrap.sh" --verbose --offline --sources "$SOURCES" --build-dir build)
    ((runs > 30))
    same_toolchain build/toolchain
}

# signal_installation SIGNAL: sends it to a build whose installer is held up half-way.
signal_installation() {
    # shellcheck disable=SC2016 # for the inner shell
    strace -f -qq -o /dev/null --seccomp-bpf -e trace=rename -e inject=rename:delay_enter=1s \
        -P "$PWD/prefix/lib.hexroot-new" sh -c 'echo $$ >pid && exec "$@"' sh \
        "$ROOT/bootstrap.sh" --offline --sources "$SOURCES" --build-dir build --prefix prefix 3>&- &
    while [[ ! -e prefix/share ]] && kill -0 $!; do sleep 0.05; done
    kill -s "$1" "$(<pid)"
    wait $!
}

@test "a build that is stopped while it installs leaves no half-installed prefix" {
    mkdir prefix
    run -1 signal_installation TERM
    contains "$output" 'interrupted by signal 15'
    same_toolchain prefix
}

@test "a full disk under the prefix is named and leaves it as it was" {
    mkdir disk
    fill() {
        mount -t tmpfs -o size=3m tmpfs disk
        mkdir -p disk/shared/lib
        echo mine >disk/shared/lib/mine
        before=$(inventory disk .)
        fails_with 'no space left' bootstrap --prefix disk/shared
        [ "$(inventory disk .)" = "$before" ]
        mount -o remount,size=30m tmpfs disk
        bootstrap --prefix disk/shared
        rm disk/shared/lib/mine
        same_toolchain disk/shared
    }
    with_own_mounts fill
}

@test "a build directory that runs out of blocks or inodes is named, and then used again" {
    mkdir build
    fill() {
        mount -t tmpfs -o size=100m,nr_inodes=10000 tmpfs build
        for limit in nr_inodes={2,4,12,18,25,900,4000} nr_inodes=10000,size=28m; do
            mount -o "remount,$limit" tmpfs build
            fails_with 'no space left|disk full' bootstrap --prefix prefix
            [ ! -e prefix ]
        done
        mount -o remount,size=100m tmpfs build
        bootstrap --prefix prefix
        same_toolchain prefix
    }
    with_own_mounts fill
}

@test "a truncated or corrupt tarball is named, never unpacked, and left alone" {
    mkdir sources
    for damage in "$TCC_TARBALL:truncate -s 0" "$TCC_TARBALL:truncate -s 300000" \
        "$MUSL_TARBALL:sed -i 100s/./?/"; do
        tarball=${damage%:*}
        cp "$SOURCES"/{tcc_*,musl_1.2.3.*} sources
        ${damage#*:} "sources/$tarball"
        rm -rf build
        run -1 bootstrap --sources sources --prefix prefix
        contains "$output" "$tarball does not match its pin"
        contains "$output" "$(sha256sum <"sources/$tarball" | cut -c 1-64)"
        [[ ! -e build/src/${tarball%%_*} && ! -e prefix ]]
    done
    cp "$SOURCES/$MUSL_TARBALL" sources
    bootstrap --sources sources --prefix prefix
    same_toolchain prefix
}

@test "after a download that broke off, the next run downloads again and installs" {
    export no_proxy=127.0.0.1 APT_CONFIG=$PWD/apt.conf
    mkdir apt
    printf '%s "%s";\n' Dir::Etc "$PWD/apt" Acquire::Retries 0 >apt.conf
    mkfifo announcement
    python3 "$ROOT/tests/bootstrap/mirror.py" "$SOURCES" >announcement 2>/dev/null 3>&- &
    # shellcheck disable=SC2034 # teardown ends it
    SERVER=$!
    read -r port <announcement
    download=("$ROOT/bootstrap.sh" --sources sources --build-dir build --prefix prefix)
    fails_with 'could not download' "${download[@]}" --mirror "http://127.0.0.1:$port/cut"
    [[ -z $(ls -A sources) && ! -e prefix ]]
    "${download[@]}" --mirror "http://127.0.0.1:$port/good"
    same_toolchain prefix
}

@test "noexec is named for the build directory, and is no obstacle for the source tree or the prefix" {
    mkdir build noexec
    copy_inputs tree sources
    forbid() {
        mount -t tmpfs -o noexec tmpfs build
        mount -t tmpfs -o noexec tmpfs noexec
        cp -r tree noexec
        fails_with noexec bootstrap --prefix noexec/prefix
        fails_with noexec "$BUILD/stage0/run" tree/bootstrap.plan build=build
        [ ! -e noexec/prefix ]
        mount -o remount,exec tmpfs build
        sh noexec/tree/bootstrap.sh --offline --sources sources --build-dir build --prefix noexec/prefix
        same_toolchain noexec/prefix
    }
    with_own_mounts forbid
}

@test "a directory that the user may not write is named" {
    copy_inputs tree tree/sources
    mkdir closed
    chmod -R a-w tree closed
    fails_with 'tree/build.*permission denied' as_user env LC_ALL=C tree/bootstrap.sh --offline
    fails_with 'closed.*permission denied' as_user tree/bootstrap.sh --offline --build-dir build \
        --prefix closed/prefix
    [ -z "$(ls -A closed)" ]
}

@test "of builds that start together in one directory, one succeeds and the others say why not" {
    builds=()
    for _ in 1 2 3 4; do
        bootstrap --prefix prefix 2>>messages 3>&- &
        builds+=($!)
    done
    until [[ -e build/stage3 ]] || ! kill -0 "${builds[@]}"; do sleep 0.05; done
    fails_with 'another build is running' "$BUILD/stage0/run" "$ROOT/bootstrap.plan" build=build
    statuses=
    for process in "${builds[@]}"; do
        wait "$process" && statuses+=0 || statuses+=$?
    done
    [ "${statuses//1/}${statuses//0/}" = 0111 ]
    [ "$(grep -c 'another build is running' messages)" -eq 3 ]
    same_build build
    same_toolchain prefix
}

@test "a home directory as build directory, sources and prefix loses nothing" {
    mkdir -p home/{bin,lib,include/sys,share,notes}
    for file in .profile tcc musl bin/{gcc,tcc.old} lib/libmine.a include/sys/mine.h notes/{src,work}; do
        echo mine >"home/$file"
    done
    cp "$SOURCES"/{tcc_*,musl_1.2.3.*} home
    chmod 700 home home/bin
    inventory home . >before
    bootstrap --build-dir home --sources home --prefix home
    [ -z "$(comm -23 before <(inventory home .))" ]
    compiles home/bin/tcc

    echo mine >home/bin/cc
    inventory home bin lib include share >before
    fails_with 'home/bin/cc: a different file is in the way' home/stage3/tools install home/toolchain home
    diff before <(inventory home bin lib include share)
}

@test "whatever has one of the chain's names, in a directory that is not the chain's, stays" {
    for name in "$BUILD"/*; do
        name=${name##*/}
        [[ $name != hexroot-first ]] || continue
        mkdir "file-$name" && mkdir -p "folder-$name/$name"
        echo mine | tee "file-$name/$name" "folder-$name/$name/seed"
        for directory in {file,folder}-"$name"; do
            before=$(inventory "$directory" "$name")
            fails_with "$name is in the way" bootstrap --build-dir "$directory"
            [ "$(inventory "$directory" "$name")" = "$before" ]
        done
    done
}

# over_quota STRACE_OPTION... COMMAND...: it names the cause when a write fails as on a full quota.
over_quota() {
    fails_with 'quota exceeded' strace -f -qq -o /dev/null -e trace=write,writev "$@"
}

@test "a full quota is named, whichever program meets it" {
    # seed and label have no messages, so the script writes a file of its own to find the cause.
    for file in label asm; do
        over_quota -e inject=write:error=EDQUOT -P "$PWD/build/hexroot-first/$file" \
            -P "$PWD/build/hexroot-first/probe" \
            "$ROOT/bootstrap.sh" --until asm --build-dir build
    done

    first_write=(-e 'inject=write,writev:error=EDQUOT:when=1')
    echo 'int main(void) { return 0; }' >it.c
    echo 'copy it.c out' >it.plan
    over_quota "${first_write[@]}" "$BUILD/stage0/asm" "$ROOT/stage0/run.asm" out
    over_quota "${first_write[@]}" "$BUILD/stage0/run" it.plan
    over_quota "${first_write[@]}" "$BUILD/stage1/b" "$ROOT/stage2/minic.b" out
    over_quota "${first_write[@]}" "$BUILD/stage2/minic" "$ROOT/stage3/c89/c89.c" out
    over_quota "${first_write[@]}" "$BUILD/stage3/c89" it.c -o out
    over_quota "${first_write[@]}" "$BUILD/stage3/tools" unpack "$SOURCES/$MUSL_TARBALL" musl
    over_quota "${first_write[@]}" "$BUILD/stage3/tools" install "$BUILD/toolchain" prefix
    over_quota "${first_write[@]}" "$BUILD/toolchain/bin/tcc" -c it.c -o out
    over_quota "${first_write[@]}" "$BUILD/toolchain/bin/tcc" it.c -o out
    over_quota -e inject=write:error=EDQUOT "$BUILD/toolchain/bin/ar" rc out it.c
    [[ ! -e out && ! -e prefix ]]
}

@test "in each shell, a SIGINT that was ignored at the start stays ignored" {
    for shell in dash bash 'busybox sh'; do
        rm -rf build pid
        # shellcheck disable=SC2016,SC2086 # it is for the inner shell; $shell may be two words
        setsid -w env --ignore-signal=INT sh -c 'echo $$ >pid && exec "$@"' sh \
            $shell "$ROOT/bootstrap.sh" --until c89 --build-dir build 3>&- &
        until [[ -s pid ]]; do :; done
        while kill -s INT -- "-$(<pid)" 2>/dev/null; do sleep 0.002; done
        wait $!
        cmp "$BUILD/stage3/c89" build/stage3/c89
    done
}
