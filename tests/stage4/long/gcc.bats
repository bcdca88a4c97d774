#!/usr/bin/env bats
# build/gcc, used on the host.

load gcc

@test "the host's sha256sum agrees with the pins and the manifest" {
    witness "$GCC_BUILD" stage4.sha256
    witness "$GCC_BUILD" gcc.sha256
    manifest_is_true "$GCC_BUILD" "$ROOT" "$SOURCES"
    grep -q '^output .* gcc/bin/g++$' "$GCC_BUILD/manifest.txt"
    grep -q '^output .* rootfs.tar$' "$GCC_BUILD/manifest.txt"
}

@test "the run used no program or file of the host's, and no network" {
    sed 's/^/# /' "$BUILD.gcc-trace" >&3
    grep -q '^0 faults in [1-9]' "$BUILD.gcc-trace"
}

@test "after a move, with no flags and no PATH, C and C++23 programs build and run" {
    cp -a "$GCC_BUILD/gcc" 'a new place'
    env -i 'a new place/bin/gcc' "$PROGRAMS/features.c" -o c
    env -i 'a new place/bin/g++' -std=c++23 "$PROGRAMS/features.cc" -o c++
    [ "$(./c)" = '1 2' ]
    [ "$(./c++)" = '0:2 1:-1 thrown true' ]
}

@test "it names no header, library or program of the host's" {
    cp -a "$GCC_BUILD/gcc" "$PROGRAMS/features.cc" .
    strace -f -qq -o trace -e trace=%file env -i PATH=/usr/bin:/bin TMPDIR="$PWD" \
        "$PWD/gcc/bin/g++" -std=c++23 features.cc
    grep -q 'execve(".*/ld"' trace

    # What comes before g++ is env's. collect2 looks for nm and strip on PATH, and runs neither.
    sed -Ei '1,/execve\(.*g\+\+"/d; /(stat|access)\("[^"]*\/g?(nm|strip)"/d' trace
    grep -q '/include/stdio.h"' trace
    run -1 grep -E '^[0-9]+ +\w+\((AT_FDCWD, )?"/(usr|lib|lib64|bin|etc|opt)/' trace

    echo '#include <gnu/libc-version.h>' >glibc.c
    fails_with 'No such file' gcc/bin/gcc -c glibc.c
    fails_with 'cannot find -lBrokenLocale' gcc/bin/ld -lBrokenLocale
}

@test "its own programs are static, and its licences are there" {
    find "$GCC_BUILD/gcc"/{bin,libexec} -type f -exec readelf -l {} + >headers
    grep -q '^File: .*/cc1plus' headers
    run -1 grep INTERP headers
    [ "$(cd "$GCC_BUILD/gcc/share/licenses" && echo *)" = 'binutils gcc gmp mpc mpfr musl' ]
}

@test "-shared, -pie and -static-pie work" {
    PATH=$GCC_BUILD/gcc/bin:$PATH
    echo 'void raise_error() { throw 42; }' >library.cc
    echo 'void raise_error(); int main() { try { raise_error(); } catch (int n) { return n; } }' >main.cc
    g++ -shared -fPIC library.cc -o liberror.so
    g++ -fPIE -pie main.cc -L. -lerror -o dynamic
    run -42 "$GCC_BUILD/gcc/lib/ld-musl-x86_64.so.1" --library-path ".:$GCC_BUILD/gcc/lib" ./dynamic

    g++ -fPIE -static-pie main.cc library.cc -o static
    run -42 ./static
}

@test "--prefix installs it, over an installed toolchain too" {
    "$BUILD/stage3/tools" install "$BUILD/toolchain" prefix
    flock "$BUILD.gcc-lock" "$ROOT/bootstrap.sh" --quiet --offline --sources "$SOURCES" \
        --build-dir "$GCC_BUILD" --until gcc --prefix prefix
    compiles prefix/bin/cc
    diff -r --no-dereference -x hexroot "$GCC_BUILD/gcc" prefix
}
