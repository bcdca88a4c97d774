# From here on, GCC 10 builds all that the last GCC is linked with. So no byte of that depends on
# who built GCC 10. This is also the C library that users get.
title='musl, built by GCC 10'
uses='05-utilities 06-second-binutils 09-gcc10'
program='lib/libc.so' builder='09-gcc10'
tarballs='musl_1.2.5.orig.tar.gz'
files='packages/musl.sh'

build() {
    # Compiled as position-independent code, the same objects serve libc.a, libc.so and -static-pie.
    configure_musl CFLAGS=-fPIC --syslibdir=/usr/lib
    make -j"$jobs" DESTDIR="$out" install

    # The dynamic linker is the library itself. A relative link stays right after a move.
    ln -sf libc.so "$out/usr/lib/ld-musl-x86_64.so.1"
    install -D -m 644 "$src/musl/COPYRIGHT" "$out/usr/share/licenses/musl/COPYRIGHT"
}
