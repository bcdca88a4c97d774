# build_gcc_library NAME CONFIGURE_ARGUMENT...: one of GCC's libraries, apart from the compiler's
# build. g++ would link the configure script's tests with libstdc++, so gcc compiles the C++.
build_gcc_library() {
    name=$1
    shift

    # libstdc++ looks for this choice of threads where libgcc's build would have left it.
    mkdir -p /step/work/libgcc "/step/work/$name"
    ln -sf "$src/gcc/libgcc/gthr-posix.h" /step/work/libgcc/gthr-default.h

    cd "/step/work/$name" || exit
    "$src/gcc/$name/configure" --build="$system" --host="$system" --target="$system" --prefix=/usr \
        --disable-multilib --disable-nls CC=gcc CXX='gcc -shared-libgcc' "$@"
    make -j"$jobs"
    make DESTDIR="$out" install
    rm "$out"/usr/lib*/*.la
}
