#!/usr/bin/env bats
# The archiver, as the toolchain installs it, and the library driver, which shares its code.

load tools

AR=$BUILD/toolchain/bin/ar
TCC=$BUILD/toolchain/bin/tcc

objects() {
    echo 'static int hidden; int one(void) { return 1 + hidden; }' >one.c
    echo 'int one(void); __attribute__((weak)) int two(void) { return 2 * one(); }' >a_rather_long_name.c
    echo 'int common;' >common.c
    gcc -fcommon -c one.c a_rather_long_name.c common.c
    printf odd >"odd text"
}

@test "the index has global, weak and common symbols, and both linkers use it" {
    objects
    "$AR" rcs lib.a "odd text" one.o a_rather_long_name.o common.o
    [[ $(nm --print-armap lib.a 2>/dev/null | grep ' in ' | xargs) == "one in one.o two in a_rather_long_name.o common in common.o" ]]
    echo 'int two(void); int main(void) { return two(); }' >main.c
    for compiler in gcc "$TCC"; do
        "$compiler" main.c lib.a
        run -2 ./a.out
    done
}

@test "readelf reads an archive whose long names have an odd length in all, and the toolchain's own" {
    objects
    mv one.o seventeen_bytes.o
    "$AR" rc lib.a seventeen_bytes.o
    for archive in lib.a "$BUILD"/toolchain/lib/lib{c,tcc,tcc1}.a; do
        run -0 --separate-stderr readelf --sections "$archive"
        [[ $output == *.text* ]]
    done
}

@test "each operation leaves what GNU ar leaves" {
    objects
    mkdir other
    echo different >other/one.o
    while read -r letters files; do
        # shellcheck disable=SC2086 # lists of words
        "$AR" $letters ours.a $files && ar $letters theirs.a $files 2>/dev/null
        diff <(ar t theirs.a) <("$AR" t ours.a)
        cmp <("$AR" p theirs.a) <(ar p ours.a)
    done <<'END'
cr
cru one.o other/one.o common.o
-rc a_rather_long_name.o other/one.o
cq common.o
d one.o
d missing.o common.o
s
END
}

@test "extraction, separate options and v" {
    objects
    [[ $("$AR" -r -c -v lib.a one.o "odd text") == $'a - one.o\na - odd text' ]]
    mkdir out
    (cd out && "$AR" x ../lib.a "odd text" && [[ $(ls) == "odd text" ]] && "$AR" x ../lib.a)
    cmp one.o out/one.o
    cmp "odd text" "out/odd text"
    run -1 "$AR" x lib.a absent
    [[ $output == "absent: no such member" ]]
}

@test "ranlib adds an index, and times leave no trace" {
    objects
    ar rcSU theirs.a one.o
    "$BUILD/toolchain/bin/ranlib" theirs.a
    touch -d 2001-01-01 one.o
    "$AR" rc ours.a one.o
    cmp ours.a theirs.a
}

@test "a failure leaves the archive, or what is not one, as it was" {
    objects
    "$AR" rc lib.a one.o
    head -c 200 one.o >cut.o
    before=$(cksum ./*)
    run -1 "$AR" r lib.a missing.o
    contains "$output" "missing.o: No such file"
    run -1 "$AR" r lib.a cut.o
    contains "$output" "cut.o: corrupt or truncated"
    run -1 "$AR" r one.c one.o
    contains "$output" "one.c: not an archive"
    run -1 with_fault write error=ENOSPC 1 "$AR" r lib.a common.o
    contains "$output" "No space left"
    run -1 with_fault rename error=EPERM 1 "$AR" r lib.a common.o
    contains "$output" "lib.a: Operation not permitted"
    for letters in rt rT c; do
        run -1 "$AR" $letters lib.a one.o
        contains "$output" usage
    done
    [[ $(cksum ./*) == "$before" ]]
}

@test "library: later versions, exclusions, equal names, and any number of jobs" {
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

@test "library: a failed compiler or an idle pattern gives no archive" {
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
