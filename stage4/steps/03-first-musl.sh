# A C library that is optimized and holds nothing that TinyCC compiled.
title='musl, built by GCC 3.4.6'
uses='shell 01-first-binutils 02-first-gcc3'
program='lib/libc.a' builder='02-first-gcc3'
tarballs='musl_1.2.5.orig.tar.gz'
files='packages/musl.sh packages/musl-aliases.h'

build() {
    # musl's older allocator is the faster one, and GCC 10 will be linked with it.
    configure_musl --disable-shared --with-malloc=oldmalloc

    # The header says why. With optimization, GCC would drop the variable behind the aliases.
    echo "obj/src/process/fork.o: CFLAGS_ALL += -O0 -include $ours/packages/musl-aliases.h" \
        >>config.mak
    make -j"$jobs" DESTDIR="$out" install
}
