# shellcheck shell=bash
# What the tests of whole bootstraps share. Each compares its result with the build in $BUILD.

# shellcheck source=tests/common.bash
source "$(dirname "${BASH_SOURCE[0]}")/../common.bash"

setup() {
    umask 022
    SCRATCH=$(user_directory)
    cd "$SCRATCH" || return
}

# Some tests leave folders that even their owner may not write.
teardown() {
    [[ -z ${SERVER-} ]] || kill "$SERVER"
    cd / && chmod -R u+rwX "$SCRATCH" && rm -rf "$SCRATCH"
}

# copy_tree FOLDER: what a build reads, where any user can read it.
copy_tree() {
    mkdir -p -- "$1"
    cp -r -- "$ROOT"/{bootstrap.sh,bootstrap.plan,checksums,packaging,stage?} "$1"
    chmod -R a+rX -- "$1"
}

# copy_inputs TREE SOURCES: makes those folders, with what a build reads.
copy_inputs() {
    copy_tree "$1"
    mkdir -p -- "$2"
    cp -- "$SOURCES"/{tcc_*,musl_1.2.3.*} "$2"
    chmod -R a+rX -- "$2"
}

# inventory FOLDER PATH...: the type and mode of all that is below the paths, and each file's hash.
inventory() (
    cd -- "$1" || exit
    find "${@:2}" -printf '%p %y %m\n' -type f -exec sha256sum {} + | sort
)

# same_build FOLDER: every program, unpacked source and object is the same, and so is its mode.
same_build() {
    local parts=(stage0 stage1 stage2 stage3 src work toolchain manifest.txt provenance.json)
    diff <(inventory "$BUILD" "${parts[@]}") <(inventory "$1" "${parts[@]}")
}

# same_toolchain FOLDER: it holds the toolchain, and at most the installer's record besides.
same_toolchain() {
    diff <(inventory "$BUILD/toolchain" .) <(inventory "$1" . | grep -vE '\./share/hexroot(/installed)?( |$)')
}

# compiles COMPILER: it builds a program that works.
compiles() {
    "$1" "$ROOT/tests/toolchain/cases/hello.c" -o "$BATS_TEST_TMPDIR/hello" -lm
    [ "$("$BATS_TEST_TMPDIR/hello")" = "hello 4" ]
}

# with_own_mounts FUNCTION: runs it in a mount namespace of its own. It may call these helpers.
with_own_mounts() {
    unshare --map-root-user --mount bash -ec "
        $(declare -p ROOT BUILD SOURCES)
        $(declare -f "$1" contains inventory same_build same_toolchain bootstrap fails_with)
        $1"
}

# bootstrap OPTION...: a quiet build in ./build.
bootstrap() {
    "$ROOT/bootstrap.sh" --quiet --offline --sources "$SOURCES" --build-dir build "$@"
}

# fails_with PATTERN COMMAND...: it exits with status 1, and standard error matches, in either case.
fails_with() {
    local message code=0
    message=$("${@:2}" 2>&1 >/dev/null) || code=$?
    ((code == 1)) && grep -qiE -- "$1" <<<"$message" && return
    printf 'expected status 1 and: %s\ngot status %d and: %s\n' "$1" "$code" "$message" >&2
    return 1
}
