#!/usr/bin/env bats
# The installer: all or nothing, and never at the cost of a file that is not Hexroot's.

load tools

RECORD=share/hexroot/installed

# Two versions. Between them, files change, stay, come and go, and trade places with folders.
setup() {
    cd "$BATS_TEST_TMPDIR" || return
    umask 022
    mkdir -p old/{bin,lib/{gone,folder}} new/{bin,lib/{file,link},include}
    echo '#!/bin/sh' | tee old/bin/program >new/bin/program
    chmod +x {old,new}/bin/program
    echo same | tee old/lib/same >new/lib/same
    echo old | tee old/lib/{changed,gone/gone,folder/inner} >old/lib/file
    echo new | tee new/lib/{changed,folder,file/inner,link/inner} >new/include/added
    ln -s gone old/lib/link
    ln -s program new/bin/alias
}

# holds PREFIX TREE: the prefix has that tree, with its modes and links, and its record.
holds() {
    [[ -s $1/$RECORD ]]
    diff <(state "$2") <(state "$1" | grep -vE '\./share( |/hexroot)')
}

# faults CALL TREE PREFIX: the numbers from 1 to how often that installation makes the call.
faults() {
    mkdir trial
    [[ ! -e $3 ]] || cp -a "$3" trial
    strace -o trace -e "trace=$1" "$TOOLS" install "$2" "trial/$3"
    seq "$(grep -c "^$1" trace)"
    rm -r trial trace
}

@test "it installs into a new or a shared prefix, again and again, whatever the umask" {
    mkdir -p shared/bin
    echo mine >shared/bin/mine
    umask 077
    for prefix in "opt/a prefix/./" shared "opt/a prefix" shared; do
        "$TOOLS" install new "$prefix"
    done
    holds "opt/a prefix" new
    rm shared/bin/mine
    holds shared new

    inode=$(stat -c %i shared/bin/program)
    (cd shared && "$TOOLS" install ../new .)
    [[ $(stat -c %i shared/bin/program) == "$inode" && $(ls -A opt) == "a prefix" ]]
}

@test "the record lists each file and link with its hash" {
    "$TOOLS" install new prefix
    file=$(sha256sum <new/bin/program) link=$(printf program | sha256sum)
    diff <(head -n 3 prefix/$RECORD) - <<END
hexroot-installed 1
link ${link%% *} bin/alias
file ${file%% *} bin/program
END
}

@test "an upgrade and a downgrade each give exactly their tree, also after the prefix has moved" {
    "$TOOLS" install old first
    mv first prefix
    for tree in new old new; do
        "$TOOLS" install $tree prefix
        holds prefix $tree
    done
    rm prefix/lib/same
    chmod +x new/lib/changed
    "$TOOLS" install new prefix
    holds prefix new
    "$TOOLS" install prefix copy
    holds copy new
}

@test "a file of the user's or one that the user changed stops it, and nothing changes" {
    for name in include include/added lib/changed lib/same lib/file lib/folder/mine lib/link; do
        rm -rf prefix
        "$TOOLS" install old prefix
        mkdir -p "$(dirname prefix/$name)"
        rm -f prefix/$name
        echo mine >prefix/$name
        before=$(state prefix)
        run -1 "$TOOLS" install new prefix
        contains "$output" "prefix/${name%/mine}: a different file is in the way"
        [[ $(state prefix) == "$before" ]]
    done
}

@test "what the user changed or added stays, where the new version has nothing" {
    "$TOOLS" install old prefix
    echo mine | tee prefix/lib/gone/gone >prefix/bin/mine
    "$TOOLS" install new prefix
    [[ $(cat prefix/lib/gone/gone prefix/bin/mine) == $'mine\nmine' ]]
    rm -r prefix/lib/gone prefix/bin/mine
    holds prefix new
}

@test "a file of the user's that equals ours stays the user's" {
    mkdir -p prefix/lib/gone
    cp old/lib/gone/gone prefix/lib/gone
    "$TOOLS" install old prefix
    "$TOOLS" install new prefix
    cmp new/lib/changed prefix/lib/changed
    cmp old/lib/gone/gone prefix/lib/gone/gone
}

@test "the user's links to folders are followed, and stay" {
    mkdir real programs
    ln -s real prefix
    ln -s ../programs real/bin
    "$TOOLS" install old prefix
    "$TOOLS" install new prefix
    [[ -L prefix && -L real/bin && $(ls programs) == $'alias\nprogram' ]]
}

@test "a damaged record, or a tree that cannot be installed, is named" {
    "$TOOLS" install old prefix
    cp prefix/$RECORD record
    while IFS='|' read -r change message; do
        sed "$change" record >prefix/$RECORD
        run -1 "$TOOLS" install new prefix
        contains "$output" "prefix/$RECORD$message"
    done <<'END'
1s/1/2/|: not a record that this Hexroot can read
2s/.....//|:2: a damaged record
3s, lib/, ../,|:3: a damaged record
END
    holds prefix old

    mkdir empty pipe lines
    mkfifo pipe/pipe
    touch lines/$'a\nb'
    for fault in 'empty:holds no files' 'pipe:is neither a file' 'lines:a line break' 'absent:No such'; do
        run -1 "$TOOLS" install "${fault%:*}" other
        contains "$output" "${fault#*:}"
    done
    [[ -z $(find . -name 'other*') ]]
}

@test "what another version's killed run left behind does not get into a new prefix" {
    mkdir prefix.hexroot-new
    echo old >prefix.hexroot-new/old
    run -1 "$TOOLS" install new prefix
    contains "$output" "prefix.hexroot-new: holds files of another installation"
    [[ ! -e prefix && $(ls prefix.hexroot-new) == old ]]
}

@test "a full disk or quota at any step leaves things as they were" {
    mkdir -p top/empty
    "$TOOLS" install old top/upgrade
    before=$(state top)
    cd top
    for prefix in empty upgrade absent/prefix; do
        for call in mkdir write symlink rename; do
            for nth in $(faults $call ../new $prefix); do
                run -1 with_fault $call error=EDQUOT "$nth" "$TOOLS" install ../new $prefix
                contains "$output" "Disk quota exceeded"
                [[ $(state .) == "$before" ]]
            done
        done
    done
    run -1 with_fault write error=ENOSPC 1 "$TOOLS" install ../new upgrade
    contains "$output" "No space left"
}

# `run` returns only when the guard, which shares the installer's output, has ended too.
@test "after a kill at any step, the prefix is wholly the old one or wholly the new one" {
    mkdir before
    "$TOOLS" install old before/upgrade
    for prefix in upgrade absent; do
        cp -a before after
        "$TOOLS" install new after/$prefix
        old=$(state before) new=$(state after) outcomes=
        for call in write rename unlink; do
            for nth in $(cd before && faults $call ../new $prefix); do
                rm -r after && cp -a before after
                run -137 with_fault $call signal=KILL "$nth" "$TOOLS" install new after/$prefix
                case $(state after) in
                "$old") outcomes+=" old" ;;
                "$new") outcomes+=" new" ;;
                *) false ;;
                esac
            done
        done
        [[ $outcomes == *old*new ]]
        rm -r after
    done
}

# kill_unguarded CALL N: kills an upgrade, in which fork only pretends to start the guard.
kill_unguarded() {
    run -137 strace -o /dev/null -e inject=fork:retval=1 -e "inject=$1:signal=KILL:when=$2" \
        "$TOOLS" install new prefix
}

@test "if the guard dies too, no program sees a mix, and the next installation settles it" {
    "$TOOLS" install old start
    for call in rename unlink; do
        for nth in $(faults $call new start); do
            rm -rf prefix && cp -a start prefix
            kill_unguarded $call "$nth"
            [[ ! -e prefix/bin/program ]] ||
                diff -r --no-dereference -x '*.hexroot-*' -x share old prefix ||
                diff -r --no-dereference -x '*.hexroot-*' -x share -x gone -x alias new prefix
            tree=$( ((nth % 2)) && echo old || echo new)
            "$TOOLS" install "$tree" prefix
            holds prefix "$tree"
        done
    done
}

@test "settling replaces no file that the user has made since the kill" {
    "$TOOLS" install old prefix
    kill_unguarded rename 2
    echo mine >prefix/bin/program
    run -1 "$TOOLS" install new prefix
    contains "$output" "bin/program: is in the way of an unfinished installation"
    [[ $(<prefix/bin/program) == mine ]]
    rm prefix/bin/program
    "$TOOLS" install new prefix
    holds prefix new
}

@test "an interrupt does not stop it half-way, and one that is ignored does not stop it at all" {
    "$TOOLS" install old prefix
    with_fault rename signal=INT 2 "$TOOLS" install new prefix
    holds prefix new
    (trap '' INT && with_fault write signal=INT 2 "$TOOLS" install old prefix)
    holds prefix old
}

@test "a second installation waits for the first, in a new prefix and in an old one" {
    for _ in absent present; do
        strace -o /dev/null -e inject=rename:delay_enter=1s:when=1 "$TOOLS" install old prefix 3>&- &
        while [[ -z $(find . -name '*.hexroot-new') ]] && kill -0 $!; do sleep 0.02; done
        run -0 "$TOOLS" install new prefix
        wait $!
        [[ $output == "prefix: waiting for another installation" ]]
        holds prefix new
    done
}

@test "many installations at once leave one whole tree" {
    for tree in old new old new old new old new; do
        "$TOOLS" install $tree opt/prefix 3>&- &
        pids+=($!)
    done
    for pid in "${pids[@]}"; do wait "$pid"; done
    [[ -e opt/prefix/include ]] && tree=new || tree=old
    holds opt/prefix "$tree"
    [[ -z $(find . -name '*.hexroot-*') ]]
}

@test "a large tree needs little memory, and its links and run bits stay" {
    mkdir -p large/{bin,lib,include}
    truncate -s 50M large/bin/cc1
    echo library >large/lib/library.so
    echo '#!/bin/sh' >large/lib/not-a-program
    chmod +x large/bin/cc1 large/lib/library.so
    (cd large/include && seq 2000 | xargs touch)
    ln -s . large/usr
    ln -s /nowhere large/bin/broken
    "$TOOLS" install old prefix
    with_memory 40000 "$TOOLS" install large prefix
    holds prefix large
}
