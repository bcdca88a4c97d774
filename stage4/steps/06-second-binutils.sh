# Optimized, since they have two large compilers to assemble and link.
title='binutils, built by GCC 3.4.6'
uses='05-utilities 01-first-binutils 03-first-musl 04-gcc3'
program='bin/as' builder='04-gcc3'
tarballs='binutils_2.40.orig.tar.xz'
files='packages/binutils.sh'

build() {
    # plugin-api.h finds no byte order in a GCC of this age.
    build_binutils CC='gcc -std=gnu99' CFLAGS='-O1 -D__LITTLE_ENDIAN__=1' LDFLAGS=-s
}
