# build_gcc3 LANGUAGES COMPILER CFLAGS: GCC 3.4.6, with its libgcc. Despite its name, the tarball
# holds a whole GCC. It is older than musl, so it is told that the system is GNU.
build_gcc3() {
    contents gcc-h8300-hms | unpack gcc --exclude '*/gcc/testsuite'

    system=x86_64-pc-linux-gnu
    CC=$2 CFLAGS=$3 "$src/gcc/configure" --build=$system --host=$system --target=$system \
        --prefix=/usr --enable-languages="$1" --enable-__cxa_atexit --disable-shared \
        --disable-multilib --disable-threads --disable-nls
    make -j"$jobs" all-libiberty configure-gcc
    cd gcc || exit
    echo "include $ours/packages/allocator.mk" >>Makefile

    # fixincludes would break musl's limits.h. Its one needed result is a copy of this file.
    sed -i '/^STMP_FIXINC = /s/=.*/=/' Makefile
    install -D -m 644 "$src/gcc/gcc/gsyslimits.h" include/syslimits.h

    # libgcc's unwinder needs musl's GNU extensions, and no debugging information.
    set -- CFLAGS="$3" LIBGCC2_DEBUG_CFLAGS=-D_GNU_SOURCE
    make -j"$jobs" "$@" start.encap rest.encap
    make "$@" DESTDIR="$out" install-common install-headers install-libgcc install-cpp \
        install-driver
}
