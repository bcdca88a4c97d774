#!/usr/bin/env bats
# The same files and modes, however the build is started. Each test combines several variations.

load environment

@test "the comparison notices a byte, a mode and an extra file" {
    cp -a "$BUILD/toolchain" copy
    same_toolchain copy
    for change in 'truncate -s 1 copy/lib/crti.o' 'chmod 600 copy/lib/crti.o' 'touch copy/lib/extra'; do
        $change
        run -1 same_toolchain copy
        cp -a "$BUILD/toolchain/lib/crti.o" copy/lib
    done
}

@test "bash; long paths with spaces, non-ASCII and shell syntax; umask 077; Turkish; a far time zone" {
    # shellcheck disable=SC2016 # it must stay as it is
    name='a b é 木 $(touch x) `y` "q" '\'' \n %s *?[ #:;,=@{B} $here'$'\t\xff\n'.
    long=$PWD
    while ((${#long} < 3000)); do long+=/$name; done
    copy_inputs "$long/tree" "$long/sources"
    localedef -i tr_TR -f ISO-8859-9 ./tr_TR
    [ "$(LOCPATH=$PWD LC_ALL=tr_TR locale charmap)" = ISO-8859-9 ]
    umask 077
    env LOCPATH="$PWD" LC_ALL=tr_TR TZ=XXX-14 bash "$long/tree/bootstrap.sh" --offline --jobs 7 \
        --sources "$long/sources" --build-dir "$long/build" --prefix "$long/prefix"
    same_build "$long/build"
    same_toolchain "$long/prefix"
    mv "$long/prefix" "$name/prefix"
    compiles "$name/prefix/bin/tcc"
    [ -z "$(find . -name x)" ]
}

@test "dash; relative paths through links; umask 000; odd time stamps; a compiler's environment" {
    copy_inputs real/tree real/tarballs
    find real -exec touch -d @0 {} +
    touch -d 2099-01-01 real/tree/stage3/*/*.c
    mkdir -p real/{deep/down,build,sources,include}
    ln -s ../tarballs/tcc_0.9.27+git20200814.62c30a4a.orig.tar.bz2 ../tarballs/musl_1.2.3.orig.tar.gz real/sources
    ln -s real/deep/down here
    ln -s ../../tree ../../build real/deep/down
    ln -s ../../sources real/deep/down/-sources
    echo '#error the host was read' | tee real/include/{stdio,stddef,features}.h
    top=$PWD
    (cd here && umask 000 &&
        env CDPATH="$top/real" {CPATH,C_INCLUDE_PATH,LIBRARY_PATH}="$top/real/include" TMPDIR=/none \
            CC=false CFLAGS=-O3 SOURCE_DATE_EPOCH=1234567890 DESTDIR=../staging \
            dash tree/bootstrap.sh --offline --jobs 999 --sources -sources --build-dir ../down/build/ \
            --prefix /opt/hexroot/)
    same_build real/build
    same_toolchain real/deep/staging/opt/hexroot
}

@test "busybox alone; read-only inputs; tmpfs; 200 MB of address space; a 1 MB stack; few descriptors; one job" {
    copy_inputs inputs/tree inputs/sources
    mkdir build applets
    busybox --install -s applets
    in_sandbox() {
        mount --bind -o ro inputs inputs
        mount -t tmpfs tmpfs build
        (ulimit -s 1024 -v 200000 -n 32 && PATH=$PWD/applets \
            sh inputs/tree/bootstrap.sh --offline --sources inputs/sources --build-dir build --jobs 1)
        same_build build
    }
    with_own_mounts in_sandbox
}

@test "an unprivileged user; an empty environment; umask 777; closed streams; started in /" {
    copy_inputs tree tree/sources
    chmod -R a-w tree
    top=$PWD
    (cd / && umask 777 && as_user env -i "$top/tree/bootstrap.sh" --quiet --offline \
        --build-dir "$top/build" --prefix "$top/prefix" <&- >&- 2>&-)
    same_build build
    same_toolchain prefix
}

# emulated COMMAND...: runs it, and all that it starts, under qemu, with the clock set to ./clock.
# qemu alone would hand child programs to the kernel.
emulated() {
    local preload=(/lib64/ld-linux-x86-64.so.2 --preload /usr/lib/x86_64-linux-gnu/faketime/libfaketime.so.1)
    PROOT_FORCE_FOREIGN_BINARY=1 proot -b clock:/etc/faketimerc \
        -q "${preload[*]} $(command -v qemu-x86_64)" "$@"
}

@test "qemu-user, in the year 2077" {
    echo '@2077-07-07 07:07:07' >clock
    emulated "$ROOT/stage0/seed" "$ROOT/stage0/label.hex" label
    emulated ./label "$ROOT/stage0/asm.hex" asm
    emulated ./asm "$ROOT/stage0/run.asm" run
    emulated ./run "$ROOT/bootstrap.plan" build=build sources="$SOURCES" prefix=prefix
    same_build build
    same_toolchain prefix

    # A static program that run starts can have this date only from qemu.
    echo __DATE__ >date.c
    echo 'prefix/bin/tcc -E date.c' >date.plan
    contains "$(emulated ./run date.plan)" 'Jul  7 2077'
}
