
# check-gcc appends this to stage4/steps/09-gcc10.sh, and has copied the host's compiler to the
# folder host, with its C and C++ libraries and its GMP, MPFR and MPC.
title="GCC 10, built by the host's compiler"
uses='05-utilities 06-second-binutils 03-first-musl'
built='host'

build() {
    unpack_gcc 10.2.0

    # The host's programs are linked dynamically.
    host=/step/built/host
    ln -s $host/lib64 /lib64
    export LD_LIBRARY_PATH=$host/lib/x86_64-linux-gnu:$host/usr/lib/x86_64-linux-gnu

    # mallinfo would bring in glibc's malloc beside ours.
    export ac_cv_func_mallinfo=no

    # configure would find in glibc's headers that .init_array works, and with musl's it does not.
    export enable_initfini_array=no

    options="--sysroot=$host -static -fno-use-linker-plugin -w $rare_collection"
    configure_gcc --prefix=/usr --disable-shared --disable-gcov "$without_broken_passes" \
        CC="$(echo $host/usr/bin/gcc-[0-9]*) $options" CXX="$(echo $host/usr/bin/g++-*) $options" \
        CFLAGS=-O1 CXXFLAGS=-O1 LDFLAGS=-s CFLAGS_FOR_TARGET=-O2
    make_gcc /usr
}
