#!/usr/bin/env bats
# The sealed root, in each of the three ways of entering it.

load driver

# A step that fails unless it is sealed.
sealed_step() {
    cp "$BATS_TEST_DIRNAME/cases/sealed.sh" tree/stage4/steps/04-sealed.sh
    export CHECKSUMS=update
}

was_sealed() {
    grep -qx 'all is sealed' build/stage4/logs/04-sealed.log
}

# refuse WAY...: as on a machine where those fail.
refuse() {
    stand_in enter "case \$1 in $(IFS='|' && echo "$*")) echo not here >&2; exit 1 ;; esac
        exec stage4/enter.real \"\$@\""
}

@test "an ordinary user enters through a namespace" {
    sealed_step
    refuse chroot stay
    chmod -R a+rwX .
    ((EUID != 0)) || chown -R 65534 build tree
    umask 077
    user=()
    ((EUID != 0)) || user=(setpriv --reuid=65534 --regid=65534 --clear-groups)
    driver "${user[@]}" 7<sources/make-dfsg_4.3.orig.tar.gz
    was_sealed
}

@test "root enters through a namespace, or else by chroot; others cannot" {
    sealed_step
    driver
    was_sealed

    rm -r build/stage4/{results,logs}
    refuse namespace stay
    if ((EUID == 0)); then
        driver
        was_sealed
    else
        fails_with 'chroot: .*not permitted' driver
    fi
}

@test "a run that is alone in an empty root stays there, and clears up" {
    mkdir -p empty/dev
    cp "$BATS_TEST_DIRNAME/cases/sealed.sh" tree/stage4/steps/04-sealed.sh
    mv tree build sources empty
    touch empty/dev/{null,zero}

    # After a chroot the kernel refuses user namespaces, and within one it refuses mknod.
    unshare --map-root-user --mount sh -ec '
        mount --bind /dev/null empty/dev/null
        mount --bind /dev/zero empty/dev/zero
        unshare --root=empty --wd=/build shell/bin/sh /tree/stage4/driver/driver.sh \
            /tree /sources /tree/checksums 1 update normal'
    cd empty
    was_sealed
    cmp build/gcc/greeting "$BATS_FILE_TMPDIR/build/gcc/greeting"
    [ "$(echo *)" = 'build dev sources tmp tree' ]
}

@test "where no way works, the run says so at the start, with the remedy" {
    refuse namespace chroot
    run -1 driver
    contains "$output" $'cannot enter one here:\n  namespace: not here\n  chroot: not here\nAllow user namespaces'
    [ ! -e build/stage4/logs ]
}

@test "a step sees only the results that it uses" {
    sed -i "s/^uses=.*/uses=shell/" tree/stage4/steps/02-text.sh
    CHECKSUMS=update fails_with 'greet: not found' driver
}
