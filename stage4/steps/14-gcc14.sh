title='GCC 14, built by GCC 10'
uses='05-utilities 13-binutils 09-gcc10 10-musl 11-libstdcxx10 12-arithmetic'
program='bin/gcc' builder='09-gcc10'
tarballs='gcc-14_14.2.0.orig.tar.gz'
files='packages/gcc.sh packages/precompiled.mk packages/allocator.mk packages/allocator.c'

build() {
    unpack_gcc 14.2.0

    # The prefix is one that no host has. As it is the sysroot too, the compiler looks for headers
    # and libraries only in its own folder, wherever that is: in include, local/include and lib.
    # Without the dot, gcc would take the sysroot for a folder beside the prefix.
    # Its programs are static, and only libgcc is also built as a shared library.
    configure_gcc --prefix=/relocatable --with-sysroot=/relocatable/. --with-build-sysroot=/usr \
        --with-native-system-header-dir=/include --with-local-prefix=/local \
        --enable-shared=libgcc --disable-fixincludes \
        CC="gcc $rare_collection" CXX="g++ $rare_collection" CFLAGS=-O2 CXXFLAGS=-O2 \
        LDFLAGS='-static -s' CFLAGS_FOR_TARGET=-O2

    # These front ends need one more of the analyzer's files. And spellcheck.o must do without the
    # precompiled headers: it is also linked into gcc itself, which lacks what they refer to.
    sed -i '/^override ANALYZER_OBJS/s|$| analyzer/analyzer-language.o|' gcc/Makefile
    # shellcheck disable=SC2016 # for make
    echo 'spellcheck.o: private ALL_CPPFLAGS = $(INCLUDES) $(CPPFLAGS)' >>gcc/Makefile

    # Looking for what to warn of takes time, and changes no code.
    echo 'WARN_CXXFLAGS = -Wno-narrowing' >>gcc/Makefile

    # GCC generates these files from its tables of patterns. At -O2 they take a quarter of this
    # step, and the finished compiler spends little time in them. -Og runs only the quick passes.
    # shellcheck disable=SC2016 # for make
    patterns='insn-recog.o $(INSNEMIT_SEQ_O) $(GIMPLE_MATCH_PD_SEQ_O) $(GENERIC_MATCH_PD_SEQ_O)'
    echo "$patterns: private ALL_COMPILERFLAGS += -Og" >>gcc/Makefile
    make_gcc /relocatable
}
