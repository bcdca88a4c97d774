# Puts the parts together, as a folder that works wherever it is moved.
title='gcc, the finished toolchain'
uses='05-utilities 10-musl 12-arithmetic 13-binutils 14-gcc14 15-gcc14-libraries'
delivers='gcc'

system=x86_64-pc-linux-musl

# /usr also holds the utilities and the arithmetic libraries. Of those, only the libraries' licences
# stay, since their code is within the compiler.
remove_build_tools() {
    for utility in $(busybox --list) busybox make; do
        rm "bin/$utility"
    done
    rm -r share/licenses/busybox share/licenses/make
    rm include/gmp.h include/mpfr.h include/mpf2mpfr.h include/mpc.h
    rm lib/libgmp.a lib/libmpfr.a lib/libmpc.a
}

# Only binutils' own programs use these, and a later build of binutils or GCC must not find them.
remove_binutils_libraries() {
    rm -r lib/libbfd.* lib/libopcodes.* lib/libsframe.* lib/bfd-plugins
    for header in ansidecl bfd bfdlink diagnostics dis-asm sframe sframe-api symcat; do
        rm include/$header.h
    done
}

# link_same_programs: GCC installs some of its programs under several names.
link_same_programs() {
    rm "bin/$system"-*
    ln -s gcc bin/cc
    ln -sf g++ bin/c++

    # gcc looks here for the assembler and the linker, before it would search PATH.
    mkdir -p $system/bin
    ln -s ../../bin/as ../../bin/ld $system/bin
}

build() {
    cp -a /usr "$out/gcc"
    cd "$out/gcc" || exit
    chmod -R u+w .
    remove_build_tools
    remove_binutils_libraries
    link_same_programs

    # There is one kind of library, so one folder will do. The rest is for debuggers and manuals.
    mv lib64/* lib
    rm -r lib64 lib/*-gdb.py share/gcc-*
    rmdir lib/gcc/$system/*/include-fixed

    # The host has no dynamic linker for musl, so programs are static unless another kind of output
    # is asked for.
    static_by_default='%{!shared:%{!pie:%{!static-pie:%{!r:-static}}}}'
    gcc -dumpspecs | sed "/^\*self_spec:/{n;s/.*/$static_by_default/;}" \
        >"lib/gcc/$system/$(gcc -dumpversion)/specs"
}
