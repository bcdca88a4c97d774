# GCC 10 is the last that is written in C++98, and it knows enough C++11 to compile GCC 14.
title='GCC 10, built by GCC 3.4.6'
uses='05-utilities 06-second-binutils 03-first-musl 04-gcc3 07-libstdcxx3 08-first-arithmetic'
program='bin/gcc' builder='04-gcc3'
tarballs='gcc-10_10.2.1.orig.tar.xz'
files='packages/gcc.sh packages/precompiled.mk packages/allocator.mk packages/allocator.c'

# g++ 3.4 compares an int with a narrow unsigned bit-field as if both were unsigned, and so breaks
# get_max_base_index in GCC 10. This GCC 10 never runs the two passes that call it.
without_broken_passes='--with-specs=-fno-ipa-sra -fno-ipa-cp'

build() {
    unpack_gcc 10.2.0

    # g++ 3.4 warns of each offsetof, has no macro for the byte order, and without a fixed seed
    # gives some symbols random names.
    old="-w -D__LITTLE_ENDIAN__=1 -frandom-seed=hexroot $rare_collection"

    # It inlines far more if it first reads the whole file. But in "f()->x += 1" it makes wrong code
    # if it inlines an f that is declared pure, so nothing is declared so.
    optimized='-O1 -funit-at-a-time -DATTRIBUTE_PURE='
    configure_gcc --prefix=/usr --disable-shared --disable-gcov "$without_broken_passes" \
        CC="gcc $old" CXX="g++ $old" CFLAGS=-O1 CXXFLAGS="$optimized" LDFLAGS=-s \
        CFLAGS_FOR_TARGET=-O2

    # This file has a large table of constructor calls, and g++ 3.4 never finishes inlining them.
    echo 'CFLAGS-i386-common.o += -fno-inline' >>gcc/Makefile

    # The longest compilation would otherwise start last, and run alone.
    # shellcheck disable=SC2016 # for make
    echo '$(ALL_HOST_OBJS): | gimple-match.c' >>gcc/Makefile
    make_gcc /usr
}
