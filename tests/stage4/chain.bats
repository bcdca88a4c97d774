#!/usr/bin/env bats
# The real steps, as far as the GCC 3.4.6 that built itself. tests/stage4/long has the rest.

load stage4

@test "an ordinary user, with an odd path and umask, gets the pinned binutils, musl and GCC 3.4.6" {
    copy_tree tree
    copy_tarballs sources gcc
    find tree/stage4/steps -name '*.sh' ! -name '0[1-4]-*' -delete
    umask 027
    run -0 as_user tree/bootstrap.sh --offline --sources sources --build-dir 'my: build' \
        --until gcc --jobs 2
    contains "$output" '[04/04] GCC 3.4.6, built by itself: verified'

    cd 'my: build'
    grep -E ' stage4/(results|inputs)/0[1-4]-' "$ROOT/checksums/stage4.sha256" | sha256sum --quiet --check
    manifest_is_true . ../tree ../sources
}
