# GCC writes assembly, and TinyCC's assembler knows too little of it.
title='binutils, built by TinyCC'
uses='shell'
program='bin/as' builder='shell'
tarballs='binutils_2.40.orig.tar.xz'
files='packages/binutils.sh'

build() {
    # Some of the configure scripts insist on finding a linker.
    build_binutils CC=tcc LD=tcc CFLAGS=
}
