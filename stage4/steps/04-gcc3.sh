# The same GCC again, now optimized and with C++.
title='GCC 3.4.6, built by itself'
uses='shell 01-first-binutils 02-first-gcc3 03-first-musl'
program='bin/gcc' builder='02-first-gcc3'
tarballs='gcc-h8300-hms_3.4.6+dfsg2.orig.tar.gz'
files='packages/gcc3.sh packages/allocator.mk packages/allocator.c'

build() {
    build_gcc3 c,c++ gcc -O1
}
