# The binutils that users get.
title='binutils, built by GCC 10'
uses='05-utilities 06-second-binutils 09-gcc10 10-musl'
program='bin/as' builder='09-gcc10'
tarballs='binutils_2.40.orig.tar.xz'
files='packages/binutils.sh'

build() {
    # libtool takes -static for itself, but passes --static on.
    build_binutils CC=gcc CFLAGS=-O2 LDFLAGS='--static -s'
}
