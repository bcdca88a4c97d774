title='libstdc++ and libatomic, built by GCC 14'
uses='05-utilities 13-binutils 10-musl 14-gcc14'
program='lib64/libstdc++.a' builder='14-gcc14'
tarballs='gcc-14_14.2.0.orig.tar.gz'
files='packages/gcc.sh packages/gcc-libraries.sh'

build() {
    unpack_gcc 14.2.0

    # Without this, configure's test programs would not find libgcc_s, and would seem to fail.
    export LD_LIBRARY_PATH=/usr/lib64

    # With position-independent code, the static libraries can go into shared ones too.
    build_gcc_library libstdc++-v3 CFLAGS=-O2 CXXFLAGS="-O2 $rare_collection" --with-pic \
        --disable-libstdcxx-pch
    build_gcc_library libatomic CFLAGS=-O2 --with-pic
}
