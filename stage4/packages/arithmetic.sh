# configure_library NAME ARGUMENT...: makes a folder for it, enters that, and configures it there.
configure_library() {
    name=$1
    shift
    mkdir -p "/step/work/$name"
    cd "/step/work/$name" || exit
    "$src/$name/configure" --build=x86_64-pc-linux-musl --prefix="$out/usr" --disable-shared \
        --disable-dependency-tracking CC=gcc "$@"
}

# build_arithmetic CFLAGS: GMP, MPFR and MPC, with which GCC folds constants. Each needs the last.
build_arithmetic() {
    contents gmp | unpack gmp
    contents mpfr | unpack mpfr
    contents mpclib | unpack mpc

    # The tarball lacks the folder doc, which configure expects. GMP's assembly files would need m4.
    mkdir -p gmp/doc
    echo 'all install:' >gmp/doc/Makefile.in
    configure_library gmp CFLAGS="$1" --disable-assembly M4=false
    make -j"$jobs"
    make install

    configure_library mpfr CFLAGS="$1" --with-gmp="$out/usr"
    make -j"$jobs" -C src install

    configure_library mpc CFLAGS="$1" --with-gmp="$out/usr"
    make -j"$jobs" -C src install
    install -m 644 "$src/mpc/src/mpc.h" "$out/usr/include"

    # These files hold the path of this installation, which does not last.
    rm -r "$out"/usr/lib/*.la "$out/usr/lib/pkgconfig"
    for name in gmp mpfr mpc; do
        mkdir -p "$out/usr/share/licenses/$name"
        cp "$src/$name"/COPYING* "$out/usr/share/licenses/$name"
    done
    chmod -R u+w "$out"
}
