title='libstdc++, built by GCC 10'
uses='05-utilities 06-second-binutils 09-gcc10 10-musl'
program='lib64/libstdc++.a' builder='09-gcc10'
tarballs='gcc-10_10.2.1.orig.tar.xz'
files='packages/gcc.sh packages/gcc-libraries.sh'

build() {
    unpack_gcc 10.2.0

    # GCC 14 is its only user, and spends little time in it. It needs no wide characters, and only
    # one of the two kinds of std::string. Each of those doubles much of the library.
    build_gcc_library libstdc++-v3 CFLAGS=-O1 CXXFLAGS="-O1 $rare_collection" --disable-shared \
        --disable-libstdcxx-pch --disable-libstdcxx-filesystem-ts --disable-wchar_t \
        --disable-libstdcxx-dual-abi
}
