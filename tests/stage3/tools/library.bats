#!/usr/bin/env bats
# tools library, and tools exports, which reads what that makes.

load tools

TCC=$BUILD/toolchain/bin/tcc

@test "later versions, exclusions, equal names, and any number of jobs" {
    mkdir -p "my src"/{a/x86_64,b}
    for name in a/same b/same b/Same a/portable a/unwanted b/f{10..59}; do
        echo "int ${name/\//_};" >"my src/$name.c"
    done
    echo '.global fast; fast: ret' >"my src/a/x86_64/portable.s"
    for jobs in 0 1 7; do
        "$TOOLS" library $jobs normal $jobs.a 'my src/*/*.c' 'my src/*/x86_64/*.s' '!*/a/un*' -- "$TCC"
        cmp 0.a $jobs.a
    done
    [[ $(nm --print-armap 0.a | grep ' in ' | grep -v b_f | xargs) == "fast in a-portable.o a_same in a-same.o b_Same in b-Same.o b_same in b-same.o" ]]
    [[ $(ar t 0.a | wc -l) == 54 ]]
}

@test "a failed compiler or an idle pattern gives no archive" {
    mkdir src
    echo 'int good;' >src/good.c
    echo 'int bad = ;' >src/bad.c
    run -1 "$TOOLS" library 2 quiet lib.a 'src/*.c' -- "$TCC"
    contains "$output" "error: identifier expected"
    run -1 "$TOOLS" library 2 quiet lib.a 'src/*.s' -- "$TCC"
    contains "$output" "src/*.s: matches no file"
    run -1 "$TOOLS" library 2 quiet lib.a src/good.c -- ./absent
    contains "$output" "./absent: No such file"
    [[ ! -e lib.a ]]
}

@test "no source is lost to another with a similar name" {
    mkdir -p src other/src b
    echo 'int a;' >src/a.c
    echo 'int a_b;' >src/a.b.c
    echo 'int b_a;' >b/a.c
    echo 'int src_a;' >b/src-a.c
    "$TOOLS" library 2 quiet lib.a 'src/*.c' 'b/*.c' -- "$TCC"
    [[ $(nm --print-armap lib.a | grep ' in ' | xargs) == "b_a in b-a.o src_a in b-src-a.o a_b in src-a.b.o a in src-a.o" ]]

    cp src/a.c other/src
    run -1 "$TOOLS" library 2 quiet lib.a '**a.c' -- "$TCC"
    contains "$output" "src/a.c: would be the member src-a.o, as would other/src/a.c"
}

@test "a full quota is named, though the compiler does not name it" {
    touch a.c a.o
    for compiler in /bin/false /bin/true; do
        run -1 with_fault write error=EDQUOT 1 "$TOOLS" library 1 quiet lib.a a.c -- $compiler
        contains "$output" "Disk quota exceeded"
    done
    [[ $(ls) == $'a.c\na.o' ]]
}

@test "an ignored SIGINT stays ignored, also for the compiler, and an ignored SIGCHLD does no harm" {
    echo 'int a;' >a.c
    # shellcheck disable=SC2016 # for the inner shell
    env --ignore-signal=INT,CHLD "$TOOLS" library 1 quiet lib.a a.c -- \
        /bin/sh -c 'kill -s INT $PPID $$ && exec "$0" "$@"' "$TCC"
    contains "$(nm lib.a)" " a"
}

@test "exports lists what an archive defines, and writes through a link" {
    echo 'static int hidden; int shown(void) { return hidden; }' >a.c
    "$TOOLS" library 1 quiet lib.a a.c -- "$TCC"
    ln -s real.s link.s
    "$TOOLS" exports lib.a link.s
    [[ -L link.s && $(grep -E 'shown|hidden' real.s) == $'.quad shown\n.string "shown"' ]]
}
