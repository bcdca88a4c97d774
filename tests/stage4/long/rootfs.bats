#!/usr/bin/env bats
# build/rootfs.tar, unpacked and entered by an ordinary user.

load gcc

setup() {
    umask 022
    SCRATCH=$(user_directory)
    cd "$SCRATCH" || return
    as_user mkdir root
    as_user tar -x -C root -f - <"$GCC_BUILD/rootfs.tar"
    cp "$PROGRAMS"/* root/tmp
}

# inside: runs the script on standard input in the root's /tmp, entering as docs/gcc.md shows.
inside() {
    { echo 'cd /tmp' && cat; } >root/tmp/script
    local enter
    enter="env -i PATH=/usr/bin $(command -v unshare) --root root sh -e /tmp/script"
    as_user unshare --map-root-user --mount sh -ec "mount --rbind /dev root/dev && $enter" </dev/null
}

@test "all in it belongs to root, and has no time" {
    [ "$(TZ=UTC tar -tvf "$GCC_BUILD/rootfs.tar" --numeric-owner | awk '{ print $2, $4, $5 }' | sort -u)" = '0/0 1970-01-01 00:00' ]
}

@test "programs are linked dynamically, and /usr/local is searched" {
    run -0 inside <<'END'
gcc features.c -o c && ./c
g++ -std=c++23 features.cc -o c++ && ./c++
readelf -d c++ | grep -o 'libstdc++.so.6'
echo 'int seven(void);' >/usr/local/include/seven.h
echo 'int seven(void) { return 7; }' | cc -shared -fPIC -x c - -o /usr/local/lib/libseven.so
printf '#include <seven.h>\nint main(void) { return seven() != 7; }' | cc -x c - -lseven
./a.out
END
    [ "$output" = $'1 2\n0:2 1:-1 thrown true\nlibstdc++.so.6' ]
}

@test "Lua 5.4 builds, and loads a module" {
    unpack_for_user lua5.4 root/tmp/lua
    run -0 inside <<'END'
make -C lua -j2 linux >/dev/null
echo '#include "lua.h"
int luaopen_seven(lua_State *lua) { lua_pushinteger(lua, 7); return 1; }' >seven.c
gcc -shared -fPIC -Ilua/src seven.c -o seven.so
lua/src/lua -e 'print(require("seven") * 6, math.pi)'
END
    [ "${lines[-1]}" = $'42\t3.1415926535898' ]
}

@test "libtool builds shared libraries, one of which needs the other" {
    cp -L "$SOURCES"/{gmp_*,mpfr4_*} root/tmp
    run -0 inside <<'END'
tar xf gmp_* && tar xf mpfr4_*
cd gmp-*
mkdir doc && echo 'all install:' >doc/Makefile.in
./configure --prefix=/opt/gmp --disable-static --disable-assembly M4=false CFLAGS=-O0
make -j2 && make install
cd ../mpfr-*
./configure --with-gmp=/opt/gmp --disable-static CFLAGS=-O0
make -j2 -C src install
cd ..
echo '#include <mpfr.h>
int main(void) { mpfr_t x; mpfr_init2(x, 99); mpfr_const_pi(x, 0); mpfr_printf("%.20Rf\n", x); }' >pi.c
gcc -I/opt/gmp/include pi.c -lmpfr
readelf -d a.out | grep -o libmpfr.so.6
./a.out
END
    [ "${lines[*]: -2}" = 'libmpfr.so.6 3.14159265358979323846' ]
}

@test "ninja builds, and builds a program" {
    unpack_for_user ninja-build root/tmp/ninja
    run -0 inside <<'END'
cd ninja/src
rm *test.cc *bench.cc *-win32.cc *.in.cc browse.cc
make -j2 $(ls *.cc | sed 's/cc$/o/')
g++ *.o -o ../../run-ninja
cd ../..
printf 'rule cc\n  command = cc $in -o $out\nbuild c: cc features.c\n' >build.ninja
./run-ninja
./c
END
    [ "${lines[-1]}" = '1 2' ]
}

@test "tcc: -shared, -soname, -rpath, -rdynamic and dlopen" {
    run -0 inside <<'END'
echo 'int base(void); int answer(void) { return base() + 2; }' >answer.c
mkdir lib
tcc -shared -soname libanswer.so.1 answer.c -o lib/libanswer.so.1
ln -s libanswer.so.1 lib/libanswer.so

echo '#include <stdio.h>
int answer(void); int base(void) { return 40; } int main(void) { printf("%d\n", answer()); }' >linked.c
tcc linked.c -Llib -lanswer -Wl,-rpath=/tmp/lib -o linked
readelf -d linked | grep -o 'libanswer.so.1'
./linked

echo '#include <dlfcn.h>
#include <stdio.h>
int base(void) { return 5; }
int main(void) {
    int (*answer)(void) = dlsym(dlopen("lib/libanswer.so", RTLD_NOW), "answer");
    printf("%d\n", answer());
}' >opened.c
tcc -rdynamic opened.c -o opened
./opened
END
    [ "$output" = $'libanswer.so.1\n42\n7' ]
}

@test "tcc: -b catches each of the manual's examples, linked and under -run" {
    # The examples are the blocks between the manual's "Here are some examples" and its @end table.
    awk '/examples of caught errors/ { inside = 1 } /^@end table/ { inside = 0 }
         inside && /^@end example/ { close(file); file = "" }
         file { gsub(/@/, ""); print >file }
         inside && /^@example/ {
             file = "root/tmp/example" ++count ".c"
             print "#include <stdlib.h>\n#include <string.h>\nint i, sum;\nint main(void)" >file
         }' "$GCC_BUILD/src/tcc/tcc-doc.texi"
    run -0 inside <<'END'
for example in example*.c; do
    tcc -b $example -o checked
    { ./checked || echo caught; } 2>&1 | grep -c 'BCHECK: \|^caught'
    { tcc -b -run $example || echo caught; } 2>&1 | grep -c 'BCHECK: \|^caught'
done | uniq -c | xargs
echo '#include <stdio.h>
#include <stdlib.h>
int main(void) { int *p = malloc(8); p[1] = 3; printf("%d\n", p[1]); free(p); }' >right.c
tcc -b right.c && ./a.out && tcc -b -run right.c
END
    # Five examples, twice each: one message, and one status that is not 0.
    [ "$output" = $'10 2\n3\n3' ]
}
