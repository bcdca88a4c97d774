#!/usr/bin/env bats
# run, and the language of plans.
# shellcheck disable=SC2016,SC1003 # the $ and \ are the plans'

load stage0

plan() {
    printf '%s\n' "$@" >plan
}

# prints OUTPUT [NAME=VALUE...]
prints() {
    run -0 "$RUN" plan "${@:2}"
    diff <(echo "$1") <(echo "$output")
}

# rejects MESSAGE LINE...
rejects() {
    plan "${@:2}"
    refused "$1" "$RUN" plan
}

# eventually COMMAND...: waits up to ten seconds for it to succeed.
eventually() {
    for _ in {1..500}; do
        "$@" && return
        sleep 0.02
    done
    return 1
}

@test "words, quotes, comments and continued lines" {
    plan '# a comment \' '' 'set v "1 2"' '/usr/bin/printf [%s] a#b "" "c d"e \' \
        '   x$v."$v"y "$v" a\b\' 'c # no more'
    prints '[a#b][][c de][x1 2.1 2y][1 2][a\b][c]'
}

@test "a value is never split or evaluated" {
    plan 'option v none' 'set w $v' '/usr/bin/printf [%s] $w' 'if $v is x stop' 'say $v'
    for text in $'a b\n$v "q" \\ # * = `x` $(y) %s %d' '' stop 'x is x'; do
        prints "[$text]$text" v="$text"
    done
}

@test "options have defaults and choices, and unknown ones are refused before anything is done" {
    plan 'option a one' 'option b $a two' 'directory made' 'say $a,$b'
    refused 'no such option: c' "$RUN" plan c=1
    refused 'no such option: here' "$RUN" plan here=1
    refused 'plan:2: b cannot be "three"' "$RUN" plan b=three
    refused 'expected NAME=VALUE, not b' "$RUN" plan b
    [ ! -e made ]
    prints one,one
    prints x,two a=y b=two a=x
}

@test "conditions and stop" {
    plan 'if a is a say 1' 'if a is ab say 2' 'unless a is "" say 3' 'if . has plan say 4' \
        'if . has none say 5' 'unless . has none if b is b stop' 'say 6'
    prints $'1\n3\n4'
}

@test "includes are relative to their plan, wherever the working directory is" {
    mkdir "a b"
    echo 'include second' >"a b/first"
    printf '%s\n' 'say $here' 'set v inner' >"a b/second"
    plan 'enter /' 'include "a b/first"' 'say "$v $here"'
    prints "$PWD/a b"$'\n'"inner $PWD"
}

@test "the runner knows its own path, whatever name it is given" {
    cp "$RUN" mine
    plan 'say "$runner $runner_folder"'
    [ "$(exec -a other "$PWD/mine" plan)" = "$PWD/mine $PWD" ]
}

@test "directories, absolute paths and working directories" {
    plan 'directory a' 'directory a//d/' 'directory a' 'set p a' 'set q /x' 'set r ""' 'absolute p q r' 'say $p,$q,$r' \
        /bin/pwd 'enter a' /bin/pwd
    umask 077
    prints "$PWD/a,/x,"$'\n'"$PWD"$'\n'"$PWD/a"
    [ "$(stat -c %a a a/d)" = $'755\n755' ]
    rejects 'cannot make the directory plan/x: not a directory' 'directory plan/x'
    rejects 'cannot make the directory x/y: no such file' 'directory x/y'
    rejects 'cannot enter none: no such file' 'enter none'
    rejects 'a is in the way' 'absent none a'
}

@test "programs get no environment and umask 022" {
    plan /usr/bin/env '/bin/sh -c umask'
    umask 077
    prints 0022
}

@test "copy and same" {
    printf 'a\0b' >one
    printf 'a\0c' >other
    printf 'a\0' >short
    : >empty
    plan 'copy one two' 'copy two two' 'same one two' 'same empty empty'
    prints ''
    [ "$(stat -c %a two)" = 755 ]
    rejects 'one and other differ' 'same one other'
    rejects 'short and one differ' 'same short one'
    rejects 'cannot read none: no such file' 'copy none two'
    plan "copy $RUN mount/out"
    run -0 with_mount size=4k "echo old >mount/out; '$RUN' plan || cat mount/*"
    contains "$output" $'cannot write mount/out: no space left on the device\nold'
    [ "${#lines[@]}" -eq 2 ]
}

@test "verbosity" {
    plan 'option verbosity normal' 'say step' '/bin/true a b'
    prints step
    prints '' verbosity=quiet
    prints $'step\n+ /bin/true a b' verbosity=verbose
}

@test "the first failure stops the plan, and its cause is named" {
    rejects 'plan:2: /bin/sh failed with status 3' '' '/bin/sh -c "exit 3"' 'directory after'
    [ ! -e after ]
    echo 'kill -9 $$' >script
    rejects 'plan:1: /bin/sh was killed by signal 9' '/bin/sh script'
    rejects 'cannot run ./none: no such file' ./none
    plan 'copy /bin/true mount/true' mount/true
    run -1 with_mount noexec "'$RUN' plan"
    contains "$output" 'cannot run mount/true: permission denied (a noexec mount'
    plan /bin/false
    refused 'failed with status 1' env --ignore-signal=CHLD "$RUN" plan
}

@test "started statements overlap, are waited for, and their failures count" {
    mkfifo pipe
    plan 'start /bin/sh -c "cat pipe >got"' '/bin/sh -c "echo met >pipe"' wait '/bin/cat got' \
        'start /bin/sh -c "sleep 0.1; touch late"'
    prints met
    [ -e late ]
    plan 'start /bin/sh -c "sleep 0.1; echo first"' 'start say second'
    prints $'first\nsecond'
    rejects 'plan:1: /bin/false failed' 'start /bin/false' 'start /bin/true' wait 'directory after'
    [ ! -e after ]
    rejects 'plan:1: /bin/false failed' 'start /bin/false' stop
}

@test "a lock keeps a second run out, and goes when the first is interrupted or killed" {
    printf '%s\n' 'lock .' 'start /bin/sleep 60' '/bin/sh -c "touch ready; exec sleep 60"' >slow
    plan 'lock .'
    for signal in TERM KILL; do
        rm -f ready
        "$RUN" slow 2>"$signal" 3>&- &
        first=$!
        eventually test -e ready
        refused 'another build is running in .' "$RUN" plan
        kill -s "$signal" "$first"
        eventually "$RUN" plan
    done
    contains "$(<TERM)" 'slow:3: interrupted by signal 15'
}

@test "a signal that was ignored stays ignored, for run and for its programs" {
    # The program signals run, its parent, and then itself.
    echo 'kill -s $1 $PPID $$; echo alive' >script
    for signal in INT TERM HUP; do
        plan "/bin/sh script $signal" 'say done'
        run -0 env --ignore-signal="$signal" "$RUN" plan
        [ "$output" = $'alive\ndone' ]
    done
    plan '/bin/sh script INT' 'say done'
    refused 'plan:1: interrupted by signal 2' env --default-signal=INT "$RUN" plan
}

@test "errors of the system are named in words" {
    plan 'copy plan out'
    names_write_errors out "$RUN" plan
    plan 'directory new'
    run -1 with_error mkdir EDQUOT "$RUN" plan
    contains "$output" 'cannot make the directory new: disk quota exceeded'
    plan /bin/true
    run -1 with_error fork EAGAIN "$RUN" plan
    contains "$output" 'cannot start a process: resource temporarily unavailable'
    ln -s loop loop
    rejects 'cannot enter loop: too many levels of symbolic links' 'enter loop'
}

@test "it works in 200 MB of address space, and says when the system refuses more" {
    echo 'copy plan out' >inner
    plan 'include inner' 'same plan out' 'say done'
    [ "$(in_200_mb "$RUN" plan)" = "done" ]
    plan 'set a a' "$(printf 'set a $a$a\n%.0s' {1..40})"
    outgrows_200_mb "$RUN" plan
}

@test "mistakes in a plan" {
    rejects 'plan:1: no such statement: true' true
    rejects 'plan:3: no such variable: v' 'say \' a 'say $v'
    rejects 'plan:1: too few words after set' 'set a'
    rejects 'plan:1: too many words after say' 'say a b'
    rejects 'plan:1: missing closing quote' 'say "a'
    rejects 'plan:1: expected a name after $' 'say $'
    rejects 'plan:1: expected `is` or `has`' 'if a = a stop'
    rejects 'the last line is continued' 'say \'
    rejects 'plan:1: cannot read' 'include none'
    refused 'usage:' "$RUN"
}

@test "past a limit comes a quick refusal" {
    rejects 'nested more than 200 deep' 'include plan'
    rejects 'more than 1000 words' "/bin/true $(seq -s ' ' 1000)"
    rejects "out of memory (the program's own limit" 'set a a' "$(printf 'set a $a$a\n%.0s' {1..40})"
    refused 'too large' "$RUN" /dev/zero
}

@test "damaged plans never crash it" {
    plan 'option a b c' 'set v "x $a"' 'if $v is "$a"y stop' 'unless . has z \' ' say $v # why' \
        'absolute v' 'start say $here' 'same plan plan' wait
    "$RUN" plan
    survives_damage plan "$RUN" damaged
}

@test "plans as people save them" {
    printf '# caf\351\n\fsay \\\n\t"caf\303\251"\nsay end\n' >in
    as_saved in
    tr '\n' '\r' <in >in.cr
    for file in in in.bom in.crlf in.cr in.unended; do
        [ "$("$RUN" "$file")" = $'caf\303\251\nend' ]
    done
    for file in in.utf16*; do
        refused UTF-16 "$RUN" "$file"
    done
}
