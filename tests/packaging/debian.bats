#!/usr/bin/env bats
# The Debian package, built by an unprivileged user who has no compiler, assembler or linker.

load packaging

# without_compilers COMMAND...: with a PATH that has every program of the host's but those.
without_compilers() {
    if [[ ! -d $BATS_FILE_TMPDIR/bin ]]; then
        mkdir "$BATS_FILE_TMPDIR/bin"
        find /usr/bin/ /bin/ -mindepth 1 -regextype egrep \
            ! -regex '.*[/-](.?cc|[cg]\+\+|cpp|c89|c99|clang.*|as|ld.*|ar|strip)(-[0-9]+)?' \
            -exec ln -sft "$BATS_FILE_TMPDIR/bin" {} +
        chmod a+x "$BATS_FILE_TMPDIR"/{..,.,bin}
    fi
    as_user env -i PATH="$BATS_FILE_TMPDIR/bin" HOME="$PWD" "$@"
}

@test "the package builds, works wherever it is unpacked, and rebuilds from its source to the same bytes" {
    run -1 without_compilers bash -c 'command -v cc gcc x86_64-linux-gnu-gcc-12 clang tcc as ld'
    run -1 grep -i '^Build-Depends' "$ROOT/packaging/debian/control"

    # Debian would take the binary out of the source.
    gzip -d <"$RELEASE" | tar --delete hexroot-1.0.0/stage0/seed | gzip >hexroot-1.0.0.tar.gz
    cp "$SOURCES"/{tcc_*,musl_1.2.3.*} .
    commands=$(documented dpkg-buildpackage)
    run -0 without_compilers sh -ec "$commands"
    contains "$output" 'decoding stage0/seed.hex with the shell'

    package=hexroot_1.0.0-1_amd64.deb
    [ -z "$(dpkg-deb --field $package Depends)" ]
    [ "$(dpkg-deb --contents $package | cut -d ' ' -f 2 | sort -u)" = root/root ]
    dpkg-deb --raw-extract $package 'some where'
    (cd 'some where' && md5sum --quiet -c DEBIAN/md5sums)
    same_toolchain 'some where/usr/lib/hexroot'
    PATH="$PWD/some where/usr/bin:$PATH" compiles hexroot-tcc

    without_compilers sh -ec 'umask 027; mkdir -m 755 again; cd again
        dpkg-source --no-copy --extract ../hexroot_1.0.0-1.dsc other-name; cd other-name
        dpkg-buildpackage --no-sign --ignore-builtin-builddeps --build=binary --jobs=1 --post-clean'
    cmp $package again/$package
    diff -r "$ROOT/packaging/debian" again/other-name/debian
}
