# With a shared C library, TinyCC can do the rest of what its manual describes: shared libraries,
# dlopen and bounds checking. This is its own build, from the source with our fixes.
title='TinyCC, linked with the shared musl'
uses='05-utilities 10-musl 13-binutils 14-gcc14'
program='bin/tcc' builder='14-gcc14'
built='src/tcc-fixed'
files='packages/tcc-bounds.h'

build() {
    tcc=/step/built/tcc-fixed
    sh $tcc/configure --cc=gcc --prefix=/usr --libdir=/usr/lib --config-musl --extra-ldflags=-s
    make -j"$jobs" tcc libtcc1.a

    # The makefile leaves out the bounds checker for musl. The header gives it what it lacks.
    ./tcc -B$tcc -I. -g -include "$ours/packages/tcc-bounds.h" -c $tcc/lib/bcheck.c
    make DESTDIR="$out" install
    install -m 644 bcheck.o "$out/usr/lib/tcc"
    install -D -m 644 $tcc/COPYING "$out/usr/share/licenses/tcc/COPYING"
}
