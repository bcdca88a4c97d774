#!/usr/bin/env bats
# The installed tree: what it holds, where it works, and what it never touches.

load toolchain

@test "tcc and cc make a working static program with no flags" {
    for compiler in tcc cc; do
        "$TOOLCHAIN/bin/$compiler" hello.c -o hello -lm
        [[ $(./hello) == "hello 4" ]]
        [[ $(readelf -lW hello) != *INTERP* ]]
    done
}

@test "the libraries that build scripts name are there, and so are the licences" {
    "$TCC" hello.c -lm -lpthread -ldl -lrt -lcrypt -lresolv -lutil -lxnet -pthread
    cmp "$TOOLCHAIN/share/licenses/tcc/COPYING" "$BUILD/src/tcc/COPYING"
    cmp "$TOOLCHAIN/share/licenses/musl/COPYRIGHT" "$BUILD/src/musl/COPYRIGHT"
}

@test "the pins name every file of the toolchain, and sha256sum agrees" {
    cd "$BUILD"
    sha256sum --quiet --check "$ROOT/checksums/toolchain.sha256" "$ROOT/checksums/stage3.sha256"
    diff <(cut -c 67- "$ROOT/checksums/toolchain.sha256" | sort) <(find toolchain ! -type d | sort)
}

@test "only the programs have run bits" {
    cd "$TOOLCHAIN"
    [[ $(find . -type f ! -perm 644 | sort | xargs) == "./bin/ar ./bin/cc ./bin/ranlib ./bin/tcc" ]]
    [[ -z $(find bin -type f ! -perm 755)$(find . -type d ! -perm 755) ]]
}

@test "--prefix and DESTDIR install the same bytes and modes, whatever the umask" {
    umask 077
    DESTDIR=$PWD/stage "$ROOT/bootstrap.sh" --quiet --build-dir "a build" --sources "$SOURCES" \
        --prefix "/opt/my tools"
    rm "stage/opt/my tools/share/hexroot/installed"
    rmdir "stage/opt/my tools/share/hexroot"
    diff -r "$TOOLCHAIN" "stage/opt/my tools"
    diff <(find "$TOOLCHAIN" -printf '%P %m\n' | sort) \
        <(find "stage/opt/my tools" -printf '%P %m\n' | sort)
}

@test "the tree works after a move, through PATH and through symbolic links" {
    cp -r "$TOOLCHAIN" "moved: é"
    mkdir links
    ln -s "../moved: é/bin/tcc" links/compiler
    ln -s "moved: é/bin" bin
    for command in "./moved: é/bin/tcc" links/compiler compiler cc; do
        PATH=$PWD/links:$PWD/bin "$command" hello.c -o hello
        [[ $(./hello) == "hello 4" ]]
        contains "$(PATH=$PWD/links:$PWD/bin "$command" -print-search-dirs)" "$(pwd -P)/moved: é/lib"
    done
    [[ $(exec -a /usr/bin/misleading "$TCC" -run hello.c) == "hello 4" ]]
}

@test "the tree works as the whole of a root, with no /proc" {
    cp -r "$TOOLCHAIN" root
    cp hello.c root
    unshare --map-root-user --root=root /bin/cc hello.c -o hello
    [[ $(root/hello) == "hello 4" ]]
    [[ $(unshare --map-root-user --root=root /bin/tcc -run hello.c) == "hello 4" ]]
}

@test "it does not even look for the host's headers or libraries" {
    echo '#include <gnu/libc-version.h>' >glibc.c
    run -1 strace -A -o trace -e trace=open,openat "$TCC" -c glibc.c
    contains "$output" "not found"
    run -1 strace -A -o trace -e trace=open,openat "$TCC" hello.c -lanl
    contains "$output" "library 'anl' not found"
    strace -A -o trace -e trace=open,openat "$TCC" -run hello.c
    grep -q run/libc.so trace
    run -1 grep -vF "\"$(realpath "$TOOLCHAIN")/" <(grep '"/' trace)
}

@test "a tcc taken out of its tree finds no headers, until -B names the tree" {
    cp "$TCC" tcc
    run -1 ./tcc -c hello.c
    contains "$output" "'math.h' not found"
    [[ $(./tcc -B"$TOOLCHAIN/lib" -run hello.c) == "hello 4" ]]
}

@test "tcc names a full disk and leaves no truncated output" {
    mkdir disk
    # shellcheck disable=SC2016 # for the inner shell
    run -0 unshare --map-root-user --mount sh -c 'mount -t tmpfs -o size=4k tmpfs disk
        "$0" hello.c -o disk/hello; echo "status $?, files: $(ls disk)."' "$TCC"
    [[ $output == *"No space left on device"*"status 1, files: ." ]]
}

@test "tcc writes to an output that is not a regular file, and does not remove it" {
    mkfifo pipe
    exec 5<>pipe
    "$TCC" -c hello.c -o pipe
    [[ -p pipe && $(head -c 4 <&5) == $'\x7fELF' ]]
}
