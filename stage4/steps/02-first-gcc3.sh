# GCC 3.4.6 is written in plain C, needs no other library, and can compile GCC 10. For now it has
# only C, and the C library of TinyCC.
title='GCC 3.4.6, built by TinyCC'
uses='shell 01-first-binutils'
program='bin/gcc' builder='shell'
tarballs='gcc-h8300-hms_3.4.6+dfsg2.orig.tar.gz'
files='packages/gcc3.sh packages/allocator.mk packages/allocator.c'

build() {
    build_gcc3 c tcc ''
}
