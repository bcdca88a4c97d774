# build_binutils CONFIGURE_ARGUMENT...: the assembler, the linker, and ar, nm and their kin.
build_binutils() {
    contents binutils | unpack binutils --exclude '*/testsuite/*-*' --exclude '*/gas/testsuite/gas'

    # The linker looks for libraries only in its sysroot (=), which is the prefix, wherever that is
    # moved. What is disabled needs a shared C library or C++, or has no use here.
    system=x86_64-pc-linux-musl
    "$src/binutils/configure" --build=$system --prefix=/usr \
        --with-sysroot=/usr --with-lib-path='=/usr/local/lib:=/lib' \
        --enable-deterministic-archives --enable-new-dtags --disable-shared --disable-plugins \
        --disable-gold --disable-gprof --disable-gprofng --disable-libctf --disable-nls \
        --disable-werror --disable-dependency-tracking "$@"

    make -j"$jobs" MAKEINFO=true all-gas all-ld all-binutils
    make MAKEINFO=true DESTDIR="$out" install-gas install-ld install-binutils

    # Manuals, and second copies of the programs. The linker has its scripts built in.
    rm -r "${out:?}/usr/share" "${out:?}/usr/$system" "$out/usr/bin/ld.bfd"
    install -D -m 644 "$src/binutils/COPYING3" "$out/usr/share/licenses/binutils/COPYING3"
}
