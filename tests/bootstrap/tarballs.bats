#!/usr/bin/env bats
# Getting the tarballs. Downloads come only from a server on loopback: apt sees a configuration of
# the test's own, and every address in the tree's table is rewritten to lead there.

load bootstrap

TCC=tcc_0.9.27+git20200814.62c30a4a.orig.tar.bz2
MUSL=musl_1.2.3.orig.tar.gz
TABLE=tree/packaging/sources.txt
DOWNLOADERS=(apt-get curl wget busybox)

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    mkdir served
    cp "$SOURCES"/{"$TCC","$MUSL"} served
    mkfifo port
    python3 "$BATS_TEST_DIRNAME/mirror.py" served >port 2>requests 3>&- &
    echo $! >server
    read -r number <port
    export MIRROR=http://127.0.0.1:$number no_proxy=127.0.0.1
}

teardown_file() {
    kill "$(<"$BATS_FILE_TMPDIR/server")"
}

setup() {
    copy_tree
    export APT_CONFIG=$PWD/apt.conf
    mkdir -p apt/{apt.conf.d,sources.list.d,lists,cache}
    printf '%s "%s";\n' Dir::Etc "$PWD/apt" Dir::State::Lists "$PWD/apt/lists" \
        Dir::Cache "$PWD/apt/cache" Acquire::Retries 0 >apt.conf
    lasting_addresses "$MIRROR/empty"
    unset HEXROOT_MIRRORS_ONLY
    REQUESTS_BEFORE=$(wc -l <"$BATS_FILE_TMPDIR/requests")
}

# apt_mirrors URL...
apt_mirrors() {
    printf 'deb %s stable main\n' "$@" >apt/sources.list
}

# lasting_addresses URL...: gives each file of the table one address below each, and no other.
lasting_addresses() {
    awk -v urls="$*" '$1 != "address"
        $1 == "name" { for (i = 1; i <= split(urls, url); i++) print "address", url[i] "/" $2 }' \
        "$ROOT/packaging/sources.txt" >$TABLE
}

# Prints the paths that the server was asked for in this test.
requests() {
    tail -n "+$((REQUESTS_BEFORE + 1))" "$BATS_FILE_TMPDIR/requests" | sed -n 's/.*"GET \([^ ]*\).*/\1/p'
}

# field KEY: prints "VALUE  NAME" for each such line of the real table.
field() {
    awk -v key="$1" '$1 == "name" { name = $2 } $1 == key { print $2 "  " name }' \
        "$ROOT/packaging/sources.txt"
}

fetch() {
    tree/bootstrap.sh --fetch-only "$@"
}

# fetch_with DOWNLOADER OPTION...: on a host that has no other. With busybox, it has nothing else.
fetch_with() {
    local folder=$PWD/only-$1 name
    if [[ ! -d $folder ]]; then
        mkdir "$folder"
        [[ $1 != busybox ]] || busybox --install -s "$folder"
        for name in "$1" sh awk cat dirname mkdir mv rm sed sha256sum tr; do
            [[ -e $folder/$name ]] || ln -s "$(command -v "$name")" "$folder"
        done
    fi
    PATH=$folder sh tree/bootstrap.sh --fetch-only "${@:2}"
}

# have_both FOLDER: as plain files, with nothing beside them.
have_both() {
    cmp "$1/$TCC" "$SOURCES/$TCC"
    cmp "$1/$MUSL" "$SOURCES/$MUSL"
    [ "$(find "$1" -mindepth 1 -printf '%y%m ')" = 'f644 f644 ' ]
}

@test "the table has the chain's hashes, and a size, a licence and a lasting address for each file" {
    diff <(field sha256 | sort) <(sort "$ROOT/checksums/sources.sha256")
    for key in step size licence address; do
        diff <(field $key | awk '{ print $2 }' | uniq) <(field sha256 | cut -c 67-)
    done
    run -1 grep -v '^https://' <(field address)
    while read -r size name; do
        [[ ! -e $SOURCES/$name ]] || [ "$(stat -L -c %s "$SOURCES/$name")" -eq "$size" ]
    done < <(field size)
}

@test "--offline prints each missing file's name, size, hash and addresses, and asks no one" {
    apt_mirrors "$MIRROR/good"
    lasting_addresses "$MIRROR/flat" "$MIRROR/moved"
    run -1 tree/bootstrap.sh --offline --mirror "$MIRROR/good"
    for place in "t/tcc/$TCC" "m/musl/$MUSL"; do
        name=${place##*/}
        contains "$output" "Missing: $name
  size     $(stat -L -c %s "$SOURCES/$name") bytes
  SHA-256  $(sha256sum <"$SOURCES/$name" | cut -c 1-64)
  on a Debian mirror at  pool/main/$place
  or at  $MIRROR/flat/$name
  or at  $MIRROR/moved/$name"
    done
    [[ -z $(requests) && ! -e tree/build ]]
}

@test "each step asks for its own files and those of the steps before it" {
    for step in c89:0 tcc0:2 toolchain:2 shell:4 gcc:12; do
        run fetch --offline --until "${step%:*}"
        [ "$(sed -n 's/^Missing: //p' <<<"$output")" = "$(field step | head -n "${step#*:}" | cut -d ' ' -f 3)" ]
    done
    run -1 fetch --offline --until shell
    contains "$output" 'pool/main/b/busybox/busybox_1.35.0.orig.tar.bz2'
    contains "$output" 'pool/main/m/make-dfsg/make-dfsg_4.3.orig.tar.gz'
}

@test "before it downloads it says what and how much, and for gcc what the build needs" {
    run -0 fetch --mirror "$MIRROR/good"
    [ "$output" = "Downloading 1.8 MB to $PWD/tree/sources:
  $TCC (0.7 MB)
  $MUSL (1.1 MB)" ]
    [ ! -e tree/build ]
    run -1 fetch_with curl --until gcc
    [ "${lines[0]}" = 'Building GCC needs 6 GB of disk, and 2 GB of memory for each job.' ]
    [ "${lines[1]}" = "Downloading 232.6 MB to $PWD/tree/sources:" ]
}

@test "the table may have a byte-order mark and any line ends, and a damaged one is refused" {
    expected=$(fetch --offline 2>&1) || true
    contains "$expected" "Missing: $MUSL"
    cp $TABLE table
    for end in '\r\n' '\r'; do
        { printf '\357\273\277' && awk -v "ORS=$end" 1 table; } >$TABLE
        run -1 fetch --offline
        [ "$output" = "$expected" ]
    done
    sed '/^sha256/d' table >$TABLE
    refused "$TCC needs a step, a size and a sha256" tree/bootstrap.sh --offline
    sed 's/^step/stop/' table >$TABLE
    refused 'unknown field stop' tree/bootstrap.sh --offline
    rm $TABLE
    refused 'missing or empty' tree/bootstrap.sh --offline
}

@test "--mirror comes first, then apt's mirrors, then the lasting addresses, and failures stay quiet" {
    apt_mirrors "$MIRROR/corrupt" "$MIRROR/cut"
    lasting_addresses "$MIRROR/empty" "$MIRROR/flat" "$MIRROR/good"
    before=$(ls -lR --full-time apt)
    run -0 fetch --quiet --mirror "$MIRROR/private"
    [ -z "$output" ]
    have_both tree/sources
    [ "$(requests | grep musl_ | cut -d / -f 2 | uniq | xargs)" = 'private corrupt cut empty flat' ]
    [ "$(ls -lR --full-time apt)" = "$before" ]
}

@test "on Ubuntu, the files are found in pool/universe" {
    apt_mirrors "$MIRROR/ubuntu"
    fetch
    have_both tree/sources
}

@test "with no mirror, each downloader gets the files from a lasting address that redirects" {
    lasting_addresses "$MIRROR/moved"
    for tool in "${DOWNLOADERS[@]}"; do
        fetch_with "$tool" --sources "$tool"
        have_both "$tool"
    done
}

@test "the tests and the audit never use a lasting address" {
    lasting_addresses "$MIRROR/flat"
    cp -r "$ROOT/tests" tree
    for command in 'run --no-install' 'audit --no-install upstream' 'bench --no-install'; do
        # shellcheck disable=SC2086 # it is several words
        run -1 env HEXROOT_SOURCES=nowhere HEXROOT_MIRROR="$MIRROR/empty" tree/tests/$command
        contains "$output" "could not download $MIRROR/empty/"
    done
    run -1 grep -v ^/empty/ <(requests)
}

@test "--mirror works through each downloader, as a Debian mirror and as a plain folder" {
    for tool in "${DOWNLOADERS[@]}"; do
        for manner in good/ flat; do
            fetch_with "$tool" --mirror "$MIRROR/$manner" --sources "$tool é/$manner"
            have_both "$tool é/$manner"
        done
    done
}

@test "a mirror on this machine gives copies, not links, and needs no downloader" {
    mkdir -p 'my é' pooled/pool/main/{t/tcc,m/musl}
    ln -s "$SOURCES"/{"$TCC","$MUSL"} 'my é'
    install -m 444 "$SOURCES/$TCC" pooled/pool/main/t/tcc
    install -m 444 "$SOURCES/$MUSL" pooled/pool/main/m/musl
    for mirror in 'my é' "$PWD/my é/" "file://$PWD/my%20%C3%A9" "file://localhost$PWD/my é" "file:$PWD/pooled"; do
        rm -rf tree/sources
        fetch_with cat --mirror "$mirror"
        have_both tree/sources
    done

    echo "file:$PWD/pooled" >mirror.list
    for mirror in "file:$PWD/pooled" "mirror+file:$PWD/mirror.list"; do
        rm -rf tree/sources
        apt_mirrors "$mirror"
        fetch
        have_both tree/sources
    done
}

@test "a password is used, and never printed" {
    host=${MIRROR#http://}
    apt_mirrors "http://me:secret@$host/"{empty,private}
    run -0 fetch --verbose --sources from-apt
    [[ $output != *secret* ]]
    have_both from-apt

    apt_mirrors "http://me:secret@$host/corrupt"
    for tool in "${DOWNLOADERS[@]}"; do
        run -1 fetch_with "$tool" --mirror "http://me:secret@$host/empty"
        contains "$output" "could not download $MIRROR/empty/"
        [[ $output != *secret* ]]
    done
    for option in "--miror=http://me:secret@$host" "--mirror=me:secret@$host"; do
        run -1 fetch "$option"
        [[ $output != *secret* ]]
    done
}

@test "a refused, corrupt or broken-off download leaves nothing, and the next one works" {
    for tool in "${DOWNLOADERS[@]}"; do
        for fault in "empty:could not download $MIRROR/empty" 'corrupt:has SHA-256' \
            "cut:$MIRROR/cut/pool/main"; do
            run -1 fetch_with "$tool" --mirror "$MIRROR/${fault%%:*}"
            contains "$output" "${fault#*:}"
            contains "$output" "Missing: $MUSL"
            [ -z "$(ls -A tree/sources)" ]
        done
    done
    fetch --mirror "$MIRROR/good"
    have_both tree/sources
}

@test "with nothing to download with, or from, it says so" {
    run -1 fetch_with cat
    contains "$output" 'found none of apt, curl and wget'
    lasting_addresses
    run -1 fetch_with cat
    contains "$output" 'name one with --mirror'
}

@test "a slow download shows its progress on a terminal, and nowhere else" {
    mkdir -p {piped,terminal}/tcc
    fetch --mirror "$MIRROR/slow" --sources piped >log 2>&1 3>&- &
    script -qec "tree/bootstrap.sh --fetch-only --mirror $MIRROR/slow --sources terminal" screen
    wait $!
    grep -qE "$MUSL: +[1-9][0-9]%" screen
    run -1 grep % log
    cmp terminal/$MUSL "$SOURCES/$MUSL"
}

@test "Ctrl-C ends a download, tries nothing more and leaves nothing" {
    # shellcheck disable=SC2016 # for the inner shell
    setsid -w env --default-signal=INT sh -c 'echo $$ >pid && exec "$@"' sh \
        tree/bootstrap.sh --mirror "$MIRROR/slow" 2>messages 3>&- &
    until [[ $(requests) ]] || ! kill -0 $!; do sleep 0.05; done
    kill -s INT -- "-$(<pid)"
    wait $! || code=$?
    [ "$code" -eq 1 ]
    grep -q interrupted messages
    [[ $(requests | wc -l) -eq 1 && -z $(ls -A tree/sources) ]]
}

@test "only what is missing is downloaded, and a folder stands for its tarball" {
    mkdir -p tree/sources/tcc
    fetch --mirror "$MIRROR/good"
    [ "$(requests)" = "/good/pool/main/m/musl/$MUSL" ]
    run -0 fetch --offline
    [ -z "$output" ]
}

@test "--fetch-only names a file that is there but wrong, and leaves it alone" {
    fetch --mirror "$MIRROR/good"
    echo mine >tree/sources/$MUSL
    refused "$MUSL does not match its pin" tree/bootstrap.sh --fetch-only --mirror "$MIRROR/good"
    [ "$(<tree/sources/$MUSL)" = mine ]
}
