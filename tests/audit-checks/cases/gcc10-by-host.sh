# Stands in for stage4/steps/09-gcc10.sh. check-gcc has copied the host's compiler to the folder
# host, with its C and C++ libraries and its GMP, MPFR and MPC.
title="GCC 10, built by the host's compiler"
uses='05-utilities 06-second-binutils 03-first-musl'
tarballs='gcc-10_10.2.1.orig.tar.xz'
files='packages/gcc.sh packages/precompiled.mk packages/allocator.mk packages/allocator.c'
built='host'

build() {
    unpack_gcc 10.2.0

    # The host's programs are linked dynamically.
    host=/step/built/host
    ln -s $host/lib64 /lib64
    export LD_LIBRARY_PATH=$host/lib/x86_64-linux-gnu:$host/usr/lib/x86_64-linux-gnu

    options="--sysroot=$host -static -fno-use-linker-plugin -w $rare_collection"
    configure_gcc --prefix=/usr --disable-shared --disable-gcov \
        CC="$(echo $host/usr/bin/gcc-[0-9]*) $options" CXX="$(echo $host/usr/bin/g++-*) $options" \
        CFLAGS=-O1 CXXFLAGS=-O1 LDFLAGS=-s CFLAGS_FOR_TARGET=-O2
    make_gcc /usr
}
