#!/usr/bin/env bats
# The driver of stage 4: pins, resuming, and what the user sees.

load driver

@test "the steps run in order, each with a line and a log, and leave no build folder" {
    run -0 driver
    [ "$output" = "[01/03] a program: verified
[02/03] a text: verified
[03/03] a delivery: verified" ]
    [ "$(cat build/gcc/greeting)" = hello ]
    contains "$(cat build/stage4/logs/01-greeter.log)" 'tcc greet.c'
    [ ! -e build/stage4/root ]
    [ ! -e build/stage4/new ]
    (cd build && sha256sum --quiet --check ../tree/checksums/{stage4,gcc}.sha256)
}

@test "with two jobs, old roots go in the background, and none outlasts the run, even a failed one" {
    stand_in resources 'echo 100000'
    sed -i 's/^build() {/&\n    seq 20000 | xargs mkdir/' tree/stage4/steps/02-text.sh
    sed -i 's/^build() {/&\n    false/' tree/stage4/steps/03-gcc.sh
    JOBS=2 CHECKSUMS=update driver >output 2>&1 3>&- && false
    [ ! -e build/stage4/old-root ]
    [ "$(steps_run "$(cat output)")" = '01 02' ]
}

@test "a second run checks no more results at once than there are jobs" {
    driver
    mv build/stage0/verify build/stage0/verify.real
    cat >build/stage0/verify <<'END'
#!/bin/sh
echo start >>calls; /bin/sleep 1; echo end >>calls
exec stage0/verify.real "$@"
END
    chmod 755 build/stage0/verify
    JOBS=2 run -0 driver
    [ "$(steps_run "$output")" = '' ]
    [ "$(awk '/start/ && ++now > most { most = now } /end/ { now-- } END { print most }' build/calls)" = 2 ]
}

@test "the manifest covers the steps" {
    manifest_is_true "$BATS_FILE_TMPDIR/build" tree "$SOURCES"
    run -0 grep -A 3 '^program .* stage4/results/02-text/greeting$' "$BATS_FILE_TMPDIR/build/manifest.txt"
    [ "$(cut -d ' ' -f 1,3 <<<"$output" | sed 1d)" = "builder shell/bin/tcc
source stage4/steps/02-text.sh
upstream make-dfsg_4.3.orig.tar.gz" ]
    grep -qF '"gcc/greeting"' "$BATS_FILE_TMPDIR/build/provenance.json"
}

@test "quiet prints nothing, and a terminal shows the time so far" {
    VERBOSITY=quiet run -0 driver
    [ -z "$output" ]

    only_step 'sleep 2'
    run -0 driver python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' </dev/null
    [[ $output =~ $'\r'"[01/01] only (0:0"[0-9]\).*"only: verified (0:"[0-9]{2}\) ]]
}

@test "a second run repeats only the steps whose results are changed, incomplete or added to" {
    driver
    run -0 driver
    [ "$(steps_run "$output")" = '' ]
    contains "$output" '[03/03] a delivery: verified, from an earlier run'

    echo >>build/stage4/results/01-greeter/bin/greet
    rm build/gcc/greeting
    run -0 driver
    [ "$(steps_run "$output")" = '01 03' ]

    touch build/stage4/results/02-text/extra
    run -0 driver
    [ "$(steps_run "$output")" = 02 ]
    [ ! -e build/stage4/results/02-text/extra ]
}

@test "a file of the user's in a delivered folder stops the run, and stays" {
    driver
    echo mine >build/gcc/mine
    fails_with 'gcc/mine: the build did not make this file' driver
    [ "$(cat build/gcc/mine build/gcc/greeting)" = $'mine\nhello' ]
}

@test "a wrong pin names the file, and the result is not used" {
    sed -i '/02-text\/licence/ { s/^0/1/; t; s/^./0/ }' tree/checksums/stage4.sha256
    sed -i '/ stage4\/inputs\/03/d' tree/checksums/stage4.sha256
    rm tree/stage4/steps/03-gcc.sh
    run -1 driver
    contains "$output" stage4/results/02-text/licence
    contains "$output" 'Step 02-text made other bytes than are pinned'
    [[ $output != *greeting* ]]
    [ ! -e build/stage4/results/02-text ]
    [ -f build/stage4/new/stage4/results/02-text/licence ]
}

@test "a changed recipe, or a changed pin of its input, is refused before any step runs" {
    echo '# a remark' >>tree/stage4/steps/03-gcc.sh
    fails_with 'pins of step 03-gcc were made from another recipe' driver
    sed -i '$d' tree/stage4/steps/03-gcc.sh

    sed -i '/make-dfsg/ { s/^0/1/; t; s/^./0/ }' tree/checksums/sources.sha256
    fails_with 'pins of step 02-text' driver
    [ ! -e build/stage4/logs ]
}

@test "updating the pins runs a changed step, and later ones only while their inputs change" {
    driver
    sed -i 's/puts("hello");/puts("hello"); return 0 + 0;/; s/tcc greet.c/tcc -g greet.c/' \
        tree/stage4/steps/01-greeter.sh
    CHECKSUMS=update run -0 driver
    [ "$(steps_run "$output")" = '01 02' ]
    contains "$output" 'stage4/results/01-greeter/bin/greet'

    run -0 driver
    [ "$(steps_run "$output")" = '' ]
}

@test "pins saved with CRLF, a byte-order mark and no last newline are the same pins" {
    sed -i '1s/^/\xef\xbb\xbf/; s/$/\r/' tree/checksums/*.sha256
    truncate -s -2 tree/checksums/{sources,shell,stage4}.sha256
    run -0 driver
    [ "$(steps_run "$output")" = '01 02 03' ]
}

@test "a damaged tarball is refused before it is unpacked" {
    echo >>sources/make-dfsg_4.3.orig.tar.gz
    fails_with 'make-dfsg_4.3' driver
    [ ! -e build/stage4/logs/02-text.log ]
}

@test "a failure names the step and the log, shows the log's end, and the next run goes on" {
    cp tree/stage4/steps/02-text.sh .
    sed -i 's/^    greet .*/    seq 100; false | true/' tree/stage4/steps/02-text.sh
    CHECKSUMS=update run -1 driver
    contains "$output" $'\n99\n100\n'
    [[ $output != *$'\n50\n'* ]]
    contains "$output" "Step 02-text failed. Above is the end of its log, $PWD/build/stage4/logs/02-text.log"

    cp 02-text.sh tree/stage4/steps
    run -0 driver
    [ "$(steps_run "$output")" = '02 03' ]
}

@test "when the driver is killed, all of the step dies, and the next run starts it anew" {
    only_step "[ ! -e left ]; : >left; [ \$jobs = 2 ] || { sleep 654$$ & sleep 654$$; }"
    driver >/dev/null 2>&1 3>&- &
    for _ in {1..300}; do
        [ "$(pgrep -cfx "sleep 654$$")" != 2 ] || break
        sleep 0.1
    done
    kill -KILL "$(pgrep -f "^shell/bin/sh $SCRATCH/tree/stage4/driver/driver.sh")"
    for _ in {1..100}; do
        pgrep -fx "sleep 654$$" >/dev/null || break
        sleep 0.1
    done
    run -1 pgrep -fx "sleep 654$$"

    stand_in resources 'echo 100000'
    JOBS=2 driver
    [ -e build/stage4/results/01-only/done ]
}

@test "after a full disk, the same command goes on" {
    stand_in resources "[ -e '$PWD/asked' ] && exec stage4/resources.real \$1; : >'$PWD/asked'; echo 9000"
    sed -i "s|^build() {|&\n    head -c 40000000 /dev/zero >large|" tree/stage4/steps/02-text.sh
    full_disk() {
        cp -a build original
        mount -t tmpfs -o size=40m none build
        cp -a original/. build
        CHECKSUMS=update driver >first 2>&1 && exit 1
        mount -o remount,size=200m build
        rm asked
        CHECKSUMS=update driver >second
    }
    unshare --map-root-user --mount bash -ec "SCRATCH=\$PWD; $(declare -f driver full_disk); full_disk"
    contains "$(cat first)" 'The disk is full'
    [ "$(steps_run "$(cat second)")" = '02 03' ]
}

@test "too little disk or memory is refused before any step runs" {
    stand_in resources "cat '$PWD'/\$1"
    sed -i '2s|^|PATH=/usr/bin:/bin |' build/stage4/resources
    echo 5000 >disk
    echo 8000 >memory
    fails_with 'needs 599. MB of disk.* has 5000 MB' driver

    echo 7000 >disk
    JOBS=5 fails_with 'Use --jobs 4' driver
    echo 1000 >memory
    JOBS=0 fails_with 'needs 2 GB of memory' driver
    [ ! -e build/stage4/logs ]
}

@test "a recipe gets the job count, which by default is what processors and memory allow" {
    # shellcheck disable=SC2016 # for the recipe
    only_step 'echo "jobs: $jobs"'
    stand_in resources 'echo 100000'
    JOBS=7 driver
    grep -qx 'jobs: 7' build/stage4/logs/01-only.log

    rm -r build/stage4/results
    JOBS=0 driver
    grep -qx "jobs: $(($(nproc) < 55 ? $(nproc) : 55))" build/stage4/logs/01-only.log
}

@test "resources reports what df and /proc do" {
    free=$(build/stage4/resources disk)
    difference=$((free - $(df -B 1000000 --output=avail . | tail -n 1)))
    ((free > 0 && difference ** 2 < 2000 ** 2)) # other tests write meanwhile
    [ "$(build/stage4/resources memory)" = "$(awk '/^MemTotal/ { print int($2 * 1024 / 1e6) }' /proc/meminfo)" ]
}

@test "no recipe or input of the real steps has changed since their pins were written" {
    cp -r "$BATS_FILE_TMPDIR/build/src" build
    cd build
    # shellcheck disable=SC2016 # for BusyBox's shell
    run -0 env -i PATH=shell/bin LC_ALL=C tree="$ROOT" pins="$ROOT/checksums" shell/bin/sh -ec '
        . "$tree/stage4/driver/folders.sh"
        . "$tree/stage4/driver/recipes.sh"
        sort_pins
        for step in $(recipes); do
            read_recipe "$step"
            write_record "$step" || echo "stale: $step"
            [ -n "$(pins_of "$result")" ] || echo "no pins: $step"
        done'
    [ -z "$output" ]

    # No pin is left of a step that is gone.
    diff <(ls stage4/inputs) \
        <(grep -ohP ' stage4/(inputs|results)/\K[^/]+' "$ROOT"/checksums/{stage4,gcc}.sha256 | sort -u)
}
