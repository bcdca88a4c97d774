#!/usr/bin/env bats
# Getting the tarballs. Downloads come only from a mirror on loopback, and apt sees only a
# configuration of the test's own.

load bootstrap

TCC=tcc_0.9.27+git20200814.62c30a4a.orig.tar.bz2
MUSL=musl_1.2.3.orig.tar.gz

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    mkfifo port
    python3 "$BATS_TEST_DIRNAME/mirror.py" "$SOURCES" >port 2>requests 3>&- &
    echo $! >server
    read -r number <port
    export MIRROR=http://127.0.0.1:$number no_proxy=127.0.0.1 APT_CONFIG=$PWD/apt.conf

    mkdir -p apt/{apt.conf.d,sources.list.d,lists,cache}
    printf '%s "%s";\n' Dir::Etc "$PWD/apt" Dir::State::Lists "$PWD/apt/lists" \
        Dir::Cache "$PWD/apt/cache" Acquire::Retries 0 >apt.conf
    printf 'deb %s stable main\n' "$MIRROR/empty" "$MIRROR/good" >apt/sources.list
}

teardown_file() {
    kill "$(<"$BATS_FILE_TMPDIR/server")"
}

# fetching COMMAND...: bootstrap.sh with a plan that does nothing, so that only its own work is left.
fetching() {
    printf 'option %s ""\n' seed build sources prefix destdir until jobs checksums verbosity >tree/bootstrap.plan
    "$@"
}

# only_with PROGRAM: prints a PATH on which that is the only downloader.
only_with() {
    mkdir -p "only-$1"
    for name in "$1" sh dirname uname tr grep mkdir rm mv sha256sum; do
        ln -sf "$(command -v "$name")" "only-$1"
    done
    echo "$PWD/only-$1"
}

have_both() {
    (cd "$1" && sha256sum --quiet --ignore-missing -c "$ROOT/checksums/sources.sha256")
    [ "$(find "$1" -type f | wc -l)" -eq 2 ]
}

@test "--offline prints each missing file's name, size, hash and place, and asks no one" {
    before=$(wc -l <"$BATS_FILE_TMPDIR/requests")
    run -1 tree/bootstrap.sh --offline --mirror "$MIRROR/good"
    for place in "t/tcc/$TCC" "m/musl/$MUSL"; do
        file=$SOURCES/${place##*/}
        contains "$output" "pool/main/$place"
        contains "$output" "$(stat -c %s "$file") bytes"
        contains "$output" "$(sha256sum <"$file" | cut -c 1-64)"
    done
    [ "$(wc -l <"$BATS_FILE_TMPDIR/requests")" -eq "$before" ]
    [ ! -e tree/build ]
}

@test "each missing file gets its own hash, however the list's lines end" {
    for end in '\r\n' '\r'; do
        { printf '\357\273\277' && awk -v "ORS=$end" 1 "$ROOT/checksums/sources.sha256"; } \
            >tree/checksums/sources.sha256
        run -1 tree/bootstrap.sh --offline --sources nowhere
        for name in "$TCC" "$MUSL"; do
            hash=$(sha256sum <"$SOURCES/$name")
            contains "$(grep -A 2 -F "Missing: $name" <<<"$output")" "SHA-256  ${hash%% *}"
        done
    done
}

@test "by default, each mirror of apt's is tried, and its configuration stays as it was" {
    before=$(ls -lR --full-time "$BATS_FILE_TMPDIR/apt")
    fetching tree/bootstrap.sh
    have_both tree/sources
    [ "$(ls -lR --full-time "$BATS_FILE_TMPDIR/apt")" = "$before" ]
}

@test "--mirror works through apt, curl and wget" {
    for tool in apt-get curl wget; do
        fetching env PATH="$(only_with $tool)" tree/bootstrap.sh --mirror "$MIRROR/good/" --sources "$tool é"
        have_both "$tool é"
    done
}

@test "a refused, corrupt or broken-off download leaves nothing, and the next one works" {
    for tool in apt-get curl wget; do
        path=$(only_with $tool)
        for fault in 'empty:could not download' 'corrupt:has SHA-256' 'cut:could not download'; do
            run -1 env PATH="$path" tree/bootstrap.sh --mirror "$MIRROR/${fault%:*}"
            contains "$output" "${fault#*:}"
            contains "$output" "Missing: $MUSL"
            [ -z "$(ls -A tree/sources)" ]
        done
    done
    fetching tree/bootstrap.sh --mirror "$MIRROR/good"
    have_both tree/sources
}

@test "with nothing to download with, or from, it says so" {
    path=$(only_with cat)
    refused 'name one with --mirror' env PATH="$path" tree/bootstrap.sh
    refused 'found none of apt, curl and wget' env PATH="$path" tree/bootstrap.sh --mirror "$MIRROR/good"
}

@test "only what is missing is downloaded, and a folder stands for its tarball" {
    mkdir -p tree/sources/tcc
    run -0 fetching tree/bootstrap.sh --mirror "$MIRROR/good"
    [ "$output" = "Downloading $MUSL" ]
    run -0 tree/bootstrap.sh --offline
    [ -z "$output" ]
}
