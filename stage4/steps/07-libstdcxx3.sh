# GCC 10 is written in C++, and uses the standard library.
title='libstdc++, built by GCC 3.4.6'
uses='05-utilities 06-second-binutils 03-first-musl 04-gcc3'
program='lib64/libstdc++.a' builder='04-gcc3'
tarballs='gcc-h8300-hms_3.4.6+dfsg2.orig.tar.gz'

build() {
    contents gcc-h8300-hms | unpack gcc --exclude '*/gcc/testsuite'

    # For a system named linux, the library would use the insides of glibc. Without a fixed seed,
    # g++ 3.4 gives some symbols random names.
    system=x86_64-unknown-elf
    CC=gcc CXX=gcc CFLAGS=-O1 CXXFLAGS='-O1 -D_GNU_SOURCE -frandom-seed=hexroot' \
        "$src/gcc/libstdc++-v3/configure" --build=$system --host=$system --target=$system \
        --prefix=/usr --enable-clocale=generic --disable-shared --disable-multilib --disable-nls \
        --disable-libstdcxx-pch
    make -j"$jobs"
    make DESTDIR="$out" install

    cd "$out/usr/include/c++/3.4.6" || exit
    mv $system x86_64-pc-linux-gnu
}
