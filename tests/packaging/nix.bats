#!/usr/bin/env bats
# The Nix expression, built by an unprivileged user in a store of the test's own.

load ../stage4/stage4
load packaging

# with_nix COMMAND...: in the source tree, and with none of the host's settings for Nix.
with_nix() {
    as_user env -i -C tree PATH="$PATH" HOME="$PWD" TMPDIR="$PWD" NIX_CONF_DIR="$PWD" NIX_PATH= "$@"
}

@test "Nix builds the toolchain from the seed alone, and the toolchain can be a builder" {
    mkdir -p tree/sources
    tar -xf "$RELEASE" -C tree --strip-components=1
    cp "$SOURCES"/{tcc_*,musl_1.2.3.*} tree/sources
    command=$(documented nix-build)
    result=$(with_nix sh -ec "$command")
    diff -r -x hexroot "$BUILD/toolchain" "nix$result"

    # The derivations' builders: the seed, and programs that it led to.
    builders=$(cat nix/nix/store/*.drv | grep -oP '"x86_64-linux","/nix/store/\w+-\K[^"]+' | sort -u | xargs)
    [ "$builders" = "hexroot-asm hexroot-label hexroot-run hexroot-stage0/stage0/seed" ]

    # Neither another place for the tarballs nor an edit of the docs builds it again.
    mv tree/sources downloads
    echo >>tree/docs/packaging.md
    cp "$ROOT/tests/toolchain/cases/hello.c" "$BATS_TEST_DIRNAME/cases/hello.nix" tree
    run -0 --separate-stderr with_nix sh -ec "${command/packaging\/nix/hello.nix}"
    [ "$("nix$output")" = "hello 4" ]
    # shellcheck disable=SC2154 # bats sets it
    [ "$(grep -c '^building ' <<<"$stderr")" -eq 1 ]
}

@test "Nix builds the shell, and with made-up steps gcc, whose sealed root fits in Nix's sandbox" {
    mkdir tree
    tar -xf "$RELEASE" -C tree --strip-components=1
    use_made_up_steps tree build
    copy_tarballs tree/sources gcc
    command=$(documented nix-build)

    shell=nix$(with_nix sh -ec "$command -A shell")
    diff -r --no-dereference -x hexroot build/shell "$shell"
    [ "$(cat "nix$(with_nix sh -ec "$command -A gcc")/greeting")" = hello ]

    # The real steps would find every tarball there.
    diff <(ls tree/sources) <(ls "$(dirname nix/nix/store/*-hexroot-tarballs/gcc-14*)")
}
