#!/bin/sh
# driver.sh TREE SOURCES PINS JOBS CHECKSUMS VERBOSITY
# Takes the recipes in stage4/steps in order, and runs each whose result is not yet there and
# verified. The working directory is the build directory, and the arguments are bootstrap.plan's.
set -eu -o pipefail
tree=$1 sources=$2 pins=$3 jobs=$4 checksums=$5 verbosity=$6

# Relative, since PATH cannot hold a folder with a colon in its name.
export PATH=shell/bin LC_ALL=C
export TZ=UTC0 # or date would read the host's /etc/localtime

# shellcheck source=stage4/driver/folders.sh
. "$tree/stage4/driver/folders.sh"
# shellcheck source=stage4/driver/recipes.sh
. "$tree/stage4/driver/recipes.sh"
# shellcheck source=stage4/driver/root.sh
. "$tree/stage4/driver/root.sh"
# shellcheck source=stage4/driver/progress.sh
. "$tree/stage4/driver/progress.sh"

# In megabytes. A machine that is sold with 2 GB for each job has a little less to give.
disk_needed=6000 memory_for_a_job=1800

check_disk() {
    mkdir -p stage4/results
    done_already=$(du -sm stage4/results | cut -f 1)
    free=$(stage4/resources disk)
    [ $((free + done_already)) -ge $disk_needed ] ||
        fail "Building GCC needs $((disk_needed - done_already)) MB of disk, and $PWD has $free MB." \
            "Make room, or choose another --build-dir."
}

# choose_jobs: 0 becomes one for each processor, as far as the memory goes.
choose_jobs() {
    memory=$(stage4/resources memory)
    most=$((memory / memory_for_a_job))
    [ "$most" -ge 1 ] || fail "Building GCC needs 2 GB of memory, and this machine has $memory MB."
    if [ "$jobs" -eq 0 ]; then
        jobs=$(nproc)
        [ "$jobs" -le "$most" ] || jobs=$most
    fi
    [ "$jobs" -le "$most" ] ||
        fail "$jobs jobs need 2 GB of memory each, and this machine has $memory MB." \
            "Use --jobs $most."
}

# prepare: once, before the first step that has to run.
prepare() {
    [ -z "${way-}" ] || return 0
    remove stage4/root stage4/old-root stage4/new
    check_disk
    choose_jobs
    choose_way
}

# verify MODE PATH: as the plans do, with the step's list.
verify() {
    "$build/stage0/verify" "$1" "$list" "$2"
}

# check_records: finds stale pins at the start, and not after an hour.
check_records() {
    for step in $steps; do
        read_recipe "$step"
        write_record "$step" ||
            fail "The pins of step $step were made from another recipe or other inputs than" \
                "those in $PWD/$record. If that is on purpose, use --update-checksums."
    done
}

# check_unclaimed_results: one job's share. Whichever job makes a step's folder checks that step.
check_unclaimed_results() {
    for step in $steps; do
        mkdir "stage4/checked/$step" 2>/dev/null || continue
        read_recipe "$step"
        if [ -e "$result" ] && verify check "$result" 2>/dev/null; then
            : >"stage4/checked/$step/verified"
        fi
    done
}

# mark_verified_results: leaves a mark for each step whose result is there and matches its pins.
# That means hashing 600 MB, so the jobs share the work.
mark_verified_results() {
    remove stage4/checked
    mkdir stage4/checked
    for _ in $(seq $((jobs > 0 ? jobs : $(nproc)))); do
        check_unclaimed_results &
    done
    wait
}

# is_done STEP: unless pins are being updated, check_records has already seen to its record.
is_done() {
    [ "$checksums" != update ] || write_record "$1" || return
    [ -e "stage4/checked/$1/verified" ]
}

run_recipe() {
    for tarball in $tarballs; do
        (cd "$sources" && "$build/stage0/verify" check "$pins/sources.sha256" "$tarball")
    done
    fill_root "$1"

    mkdir -p stage4/logs
    log=stage4/logs/$1.log
    in_root /bin/sh /step/ours/driver/inside.sh "steps/$1.sh" "$jobs" >"$log" 2>&1 ||
        report_failure "$1" "$log"
}

# accept_result STEP: the result reaches its place only after it has been verified.
accept_result() {
    new=stage4/new/$result
    mkdir -p "${new%/*}"
    mv "$root/step/out/${delivers:-usr}" "$new"
    discard_root
    stop_clock
    (cd stage4/new && verify "$checksums" "$result") ||
        fail "Step $1 made other bytes than are pinned. They are in $PWD/$new."

    if [ -n "$delivers" ]; then
        deliver "$new" "$result"
    else
        remove "$result"
        mv "$new" "$result"
    fi
    remove stage4/new
    verify "$checksums" "$record"
    [ "$checksums" != update ] || sort_pins
}

trap 'stop_clock; await_removal' EXIT
build=$PWD
steps=$(recipes)
sort_pins
[ "$checksums" = update ] || check_records
mark_verified_results

for step in $steps; do
    read_recipe "$step"
    if is_done "$step"; then
        report "$step" "verified, from an earlier run"
    else
        prepare
        start_clock "$step"
        run_recipe "$step"
        accept_result "$step"
        report "$step" "verified"
    fi
done
