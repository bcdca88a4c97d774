# shellcheck shell=bash
# The whole of stage 4, which takes half an hour or more. The first file that needs it makes it.
# HEXROOT_GCC_BUILD may name a build directory to keep: the next run then only verifies it, so its
# trace holds none of the steps.

# shellcheck source=tests/stage4/stage4.bash
source "$(dirname "${BASH_SOURCE[0]}")/../stage4.bash"

GCC_BUILD=${HEXROOT_GCC_BUILD:-$BUILD-gcc}
# shellcheck disable=SC2034 # for the files that load this one
PROGRAMS=$ROOT/tests/stage4/cases/programs

setup_file() {
    fetch_sources gcc
    (
        flock 8
        [[ ! -e $BUILD.gcc-verified ]] || exit 0
        "$ROOT/tests/stage4/trace.py" "$ROOT" "$SOURCES" "$GCC_BUILD" --until gcc --jobs 3 \
            >"$BUILD.gcc-trace"
        touch "$BUILD.gcc-verified"
    ) 8>"$BUILD.gcc-lock"
}
