#!/usr/bin/env bats
# The ways in which the source reaches a packager. Each is built outside the checkout.

load packaging

@test "the release tarball bootstraps with no options, and the seed is its only binary" {
    tar -xf "$RELEASE"
    [ "$(LC_ALL=C grep -rlaP '\x00' hexroot-1.0.0)" = hexroot-1.0.0/stage0/seed ]
    mkdir hexroot-1.0.0/sources
    cp "$SOURCES"/{tcc_*,musl_1.2.3.*} hexroot-1.0.0/sources
    run -0 hexroot-1.0.0/bootstrap.sh --offline
    [[ $output != *decoding* ]]
    same_build hexroot-1.0.0/build
    compiles hexroot-1.0.0/build/toolchain/bin/tcc
}

@test "a clone from a git URL, with autocrlf on, bootstraps and stays clean" {
    git clone --quiet --config core.autocrlf=true "file://$REPOSITORY" clone
    clone/bootstrap.sh --offline --sources "$SOURCES"
    same_build clone/build
    [ -z "$(git -C clone status --porcelain)" ]
}

@test "an archive that lost its run bits bootstraps, and says how" {
    git -C "$REPOSITORY" archive --format=zip HEAD >release.zip
    python3 -m zipfile --extract release.zip tree
    [ -z "$(find tree -type f -perm /111)" ]
    run -0 sh tree/bootstrap.sh --offline --sources "$SOURCES"
    contains "$output" 'decoding stage0/seed.hex with the shell'
    same_build tree/build
}

@test "the guide's four commands install the toolchain in a root with no shell, and its check passes" {
    mkdir -p root/{hexroot,downloads}
    tar -xf "$RELEASE" -C root/hexroot --strip-components=1
    cp "$SOURCES"/{tcc_*,musl_1.2.3.*} root/downloads
    documented label.hex >commands
    [ "$(wc -l <commands)" -eq 4 ]
    while read -ra words; do
        unshare --map-root-user --net --root=root "${words[@]}"
    done <commands
    same_toolchain root/staging/usr/lib/hexroot

    check=$(documented sha256sum)
    check="cd root/staging/usr/lib/hexroot && ${check//\/hexroot/$PWD/root/hexroot}"
    sh -ec "$check"
    echo >>root/staging/usr/lib/hexroot/bin/cc
    run -1 sh -ec "$check"
}

@test "the packages and the guide have bootstrap.sh's version" {
    read -r _ version < <("$ROOT/bootstrap.sh" --version)
    [ "$(dpkg-parsechangelog -l "$ROOT/packaging/debian/changelog" -S Version)" = "$version-1" ]
    grep -qF "\"hexroot-$version\"" "$ROOT/packaging/nix/default.nix"
    [ "$(grep -oP 'hexroot[-_]\K[0-9.]+[0-9]' "$ROOT/docs/packaging.md" | sort -u)" = "$version" ]
}
