# What the builds of GCC 10 and GCC 14 share.

system=x86_64-pc-linux-musl

# Left to itself, GCC collects its garbage often, and by the size of the machine's memory. With
# this it does so only past 512 MB.
rare_collection='--param ggc-min-heapsize=524288 --param ggc-min-expand=100'

# unpack_gcc VERSION: the source is a tarball within the tarball. The large test suites are left out.
unpack_gcc() {
    contents gcc- | tar -x -O "gcc-${1%%.*}-$1/gcc-$1-dfsg.tar.xz" | xzcat |
        unpack gcc --exclude '*/gcc/testsuite/[a-g]*' --exclude '*/libstdc++-v3/testsuite/[0-9]*'
}

# configure_gcc ARGUMENT...: for the compilers of C and C++, and libgcc. What is disabled is not
# needed to build a system, or would need programs that load shared libraries.
configure_gcc() {
    "$src/gcc/configure" --build=$system --enable-languages=c,c++ --enable-checking=release \
        --disable-bootstrap --disable-multilib --disable-lto --disable-plugin --disable-analyzer \
        --disable-decimal-float --disable-nls "$@"
    make -j"$jobs" configure-gcc all-libcpp all-libdecnumber all-build-libiberty all-build-libcpp

    # This rule checks a manual against the source, and the tarball's manuals are empty.
    echo 's-tm-texi: ; touch $@' >>gcc/Makefile

    # The analyzer's other files come to nothing when it is disabled, but only after their headers.
    sed -i '1i override ANALYZER_OBJS = analyzer/analyzer-pass.o' gcc/Makefile

    echo "include $ours/packages/precompiled.mk $ours/packages/allocator.mk" >>gcc/Makefile
}

# make_gcc PREFIX: builds and installs it. A GCC finds its parts wherever it is moved.
make_gcc() {
    make -j"$jobs" MAKEINFO=true all-gcc
    make -j"$jobs" MAKEINFO=true all-target-libgcc
    make MAKEINFO=true DESTDIR=/step/work/installed install-gcc install-target-libgcc
    mv "/step/work/installed$1" "$out/usr"

    # Manuals, and the tools for installing fixed headers once more.
    rm -rf "${out:?}/usr/share" "$out"/usr/lib*/gcc/$system/*/install-tools
    mkdir -p "$out/usr/share/licenses/gcc"
    install -m 644 "$src/gcc/COPYING3" "$src/gcc/COPYING.RUNTIME" "$out/usr/share/licenses/gcc"
}
