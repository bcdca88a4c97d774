#!/bin/sh
# manifest.sh BUILD TREE SOURCES PINS UNTIL
# Writes manifest.txt and provenance.json once more, with stage 4 after what stage 3 put there.
# The working directory is BUILD. docs/auditing.md describes the roles.
set -eu -o pipefail
build=$1 tree=$2 sources=$3 pins=$4 until=$5
export PATH=shell/bin LC_ALL=C

# shellcheck source=stage4/driver/folders.sh
. "$tree/stage4/driver/folders.sh"
# shellcheck source=stage4/driver/recipes.sh
. "$tree/stage4/driver/recipes.sh"

# Each function prints arguments for `tools manifest`, one a line.
words() {
    printf '%s\n' "$@"
}

earlier_stages() {
    sed '1d; s/ [0-9a-f]* /\n/' manifest.txt
}

# by_tcc PROGRAM ROLE_OR_PATTERN...
by_tcc() {
    words program "$1" builder toolchain/bin/tcc
    shift
    words "$@"
}

the_shell() {
    busybox=busybox_1.35.0.orig.tar.bz2
    by_tcc stage4/busybox/configure source stage4/shell/busybox/configure.c
    by_tcc stage4/busybox/applet-tables source stage4/shell/busybox/settings upstream $busybox
    by_tcc shell/bin/busybox source stage4/shell/busybox '!stage4/shell/busybox/configure.c' \
        upstream $busybox
    by_tcc shell/bin/make source stage4/shell/make upstream make-dfsg_4.3.orig.tar.gz
    words plan stage4/stage4.plan stage4/shell/shell.plan stage4/shell/assemble.sh \
        stage4/driver/folders.sh stage4/driver/recipes.sh stage4/driver/manifest.sh
    words output shell '!shell/bin/busybox' '!shell/bin/make'
}

# compiler_of USED
compiler_of() {
    if [ "$1" = shell ]; then
        echo shell/bin/tcc
    else
        echo "$(result_of "$1")/bin/gcc"
    fi
}

# one_step STEP: the main program that it made, and its other files. A step that only puts earlier
# results together has no program, and its recipe counts as a plan.
one_step() {
    read_recipe "$1"
    if [ -n "$program" ]; then
        words program "$result/$program" builder "$(compiler_of "$builder")" source
    else
        words plan
    fi
    for file in "steps/$1.sh" $files; do
        words "stage4/$file"
    done
    for tarball in $tarballs; do
        words upstream "$tarball"
    done

    words output "$result"
    [ -z "$program" ] || words "!$result/$program"
}

the_steps() {
    by_tcc stage4/enter source stage4/driver/enter.c
    by_tcc stage4/resources source stage4/driver/resources.c
    words plan stage4/gcc.plan stage4/driver/driver.sh stage4/driver/root.sh \
        stage4/driver/progress.sh stage4/driver/inside.sh
    for step in $(recipes); do
        one_step "$step"
    done
}

earlier_stages >stage4/manifest-arguments
the_shell >>stage4/manifest-arguments
[ "$until" != gcc ] || the_steps >>stage4/manifest-arguments

set -f
IFS='
'
# shellcheck disable=SC2046 # each line is an argument
exec stage3/tools manifest "$build" "$tree" "$sources" \
    verified "$pins/sources.sha256" "$pins/stage3.sha256" "$pins/toolchain.sha256" \
    "$pins/shell.sha256" "$pins/stage4.sha256" "$pins/gcc.sha256" $(cat stage4/manifest-arguments)
