#!/usr/bin/env bats
# ./bootstrap.sh --until shell

load stage4

setup_file() {
    export SHELL_BUILD=$BATS_FILE_TMPDIR/build
    fetch_sources shell
    strace -f --seccomp-bpf -qq -y -o "$BATS_FILE_TMPDIR/trace" -e trace=%file,%network -e signal=none \
        "$ROOT/bootstrap.sh" --quiet --offline --sources "$SOURCES" --build-dir "$SHELL_BUILD" \
        --until shell
}

@test "the host's sha256sum agrees with the pins, and every file has one" {
    witness "$SHELL_BUILD" shell.sha256
    diff <(cd "$SHELL_BUILD" && find shell ! -type d | sort) \
        <(grep -o ' shell/.*' "$ROOT/checksums/shell.sha256" | cut -c 2- | sort)
}

@test "from the seed's first run on, no host program runs, no host file is named, and no socket" {
    sed -n '\|execve(".*/stage0/seed"|,$p' "$BATS_FILE_TMPDIR/trace" >trace
    grep -q 'execve("[^"]*bin/sh"' trace
    run -1 grep -E 'socket\(|connect\(' trace

    # The first path of each call, if it is absolute.
    grep -oP '^\d+ +\w+\((AT_FDCWD<[^>]*>, )?"\K/[^"]*' trace | sort -u >paths
    grep -qF "$SOURCES/busybox" paths
    run -1 grep -vF -e "$ROOT" -e "$SOURCES" -e "$SHELL_BUILD" -e /dev/null paths
}

@test "with only a moved shell/bin on PATH, GNU hello's configure and make work" {
    cp -a "$SHELL_BUILD/shell" moved
    unpack_for_user hello hello
    cd hello
    as_user env -i PATH="$SCRATCH/moved/bin" sh -c 'sh ./configure && make -j2'
    [ "$(./hello)" = "Hello, world!" ]
    contains "$(grep '^CC = ' Makefile)" cc
    contains "$(grep '^GREP = ' Makefile)" "$SCRATCH/moved/bin/grep"
}

@test "the utilities give the host's results" {
    seq 1 3000 | shuf --random-source="$SHELL_BUILD/shell/bin/make" >numbers
    cat >script <<'END'
sort -n numbers | awk '{ sum += $1 / 7 } END { printf "%.4f %d\n", sum, -7.5 }'
sed -n 's/^\(1\)\(.*\)7$/\2\1/p' numbers | sort | uniq -c | tr -s ' ' | sha256sum
gzip <numbers | zcat | bzip2 | bzcat | cksum
echo $((-7 / 2)) $((1 << 40)) "$(expr 3000000000 + 1)"
printf 'all: b a\n%%:\n\t@echo $@ $(words $(wildcard num*))\n' | make -f -
END
    [ "$(env -i PATH="$SHELL_BUILD/shell/bin" sh script)" = "$(env -i PATH="$PATH" sh script)" ]
}

@test "the manifest covers the shell" {
    manifest_is_true "$SHELL_BUILD" "$ROOT" "$SOURCES"
    grep -q '^program .* stage0/seed$' "$SHELL_BUILD/manifest.txt"
    grep -q '^program .* shell/bin/make$' "$SHELL_BUILD/manifest.txt"
    grep -q '^upstream .* busybox_1.35.0' "$SHELL_BUILD/manifest.txt"
    grep -qF '"shell/bin/sh"' "$SHELL_BUILD/provenance.json"
}

@test "another user, path, umask and job count give the same shell, and --prefix installs it" {
    copy_tree 'a: tree'
    copy_tarballs "the \$sources" shell
    umask 077
    as_user 'a: tree/bootstrap.sh' --quiet --offline --sources "the \$sources" --jobs 1 \
        --build-dir 'b: "x" %y' --until shell --prefix prefix
    cmp 'b: "x" %y/manifest.txt' "$SHELL_BUILD/manifest.txt"
    diff -r --no-dereference -x hexroot "$SHELL_BUILD/shell" prefix
    compiles prefix/bin/cc
}

@test "a second run leaves alone a file of the user's in the shell, and succeeds without it" {
    cp -a "$SHELL_BUILD" build
    echo mine >build/shell/bin/mine
    fails_with 'shell/bin/mine: the build did not make this file' bootstrap --until shell
    [ "$(cat build/shell/bin/mine)" = mine ]

    rm build/shell/bin/mine build/shell/bin/awk
    bootstrap --until shell
    witness build shell.sha256
}

@test "a folder named gcc that stage 4 did not make is refused" {
    cp -a "$BUILD" build
    mkdir build/gcc
    fails_with 'gcc' bootstrap --until shell
    [ ! -e build/shell ]
}

@test "BusyBox's settings may have CRLF and a byte-order mark, but no unknown name" {
    mkdir include
    ours=$ROOT/stage4/shell/busybox/settings
    configure=("$SHELL_BUILD/stage4/busybox/configure" settings "$SHELL_BUILD/src/busybox")
    { printf '\357\273\277' && sed 's/$/\r/' "$ours"; } >settings
    "${configure[@]}"
    cmp include/autoconf.h "$SHELL_BUILD/stage4/busybox/include/autoconf.h"

    echo NO_SUCH_OPTION >>settings
    fails_with 'NO_SUCH_OPTION .* no option' "${configure[@]}"
}
