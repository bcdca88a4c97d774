#!/usr/bin/env bats
# The archiver, as the toolchain installs it.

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
    for name in a b c d e f -g; do echo "text $name" >"./$name"; done
    # A "_" separates the words before the archive's name.
    while read -r letters files; do
        # shellcheck disable=SC2086 # lists of words
        diff <(ar ${letters//_/ } theirs.a $files 2>/dev/null) <("$AR" ${letters//_/ } ours.a $files || echo failed)
        diff <(ar tv theirs.a) <("$AR" tv ours.a)
        cmp <("$AR" pv theirs.a) <(ar pv ours.a)
    done <<'END'
cr
cru one.o other/one.o common.o
-rc a_rather_long_name.o other/one.o
cq common.o
d one.o
d missing.o common.o
s
rv a b c d
mv b a
mva_c b a
mb_c b a
mi_one.o d
rva_a e f
rb_a c
ra_absent one.o
rb_b b
qa_a e
dv a
-r_-v_-- -g
d -- -g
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

@test "an archive keeps its symbolic links, its hard links and its mode" {
    echo one >one
    seq 1000 >two
    mkdir folder
    ln -s real.a folder/inner.a
    ln -s folder/inner.a link.a
    "$AR" rc link.a one
    chmod 660 folder/real.a
    "$AR" r link.a two
    [[ -L link.a && -L folder/inner.a && $(ar t folder/real.a | xargs) == "one two" ]]
    [[ $(stat -c %a folder/real.a) == 660 ]]

    ln folder/real.a hard.a
    "$AR" d hard.a two
    [[ $(ar t folder/real.a) == one ]]
    cp hard.a before.a
    run -1 bash -c 'ulimit -f 1 && exec "$@"' - "$AR" r hard.a two
    contains "$output" "hard.a: File too large"
    cmp before.a hard.a
    "$AR" r hard.a two
    cmp <(ar p folder/real.a) <(cat one two)

    ln -s loop.a loop.a
    run -1 "$AR" r loop.a one
    contains "$output" "loop.a: Symbolic link loop"
}

# bsd_member NAME_FIELD DATA: a member as BSD's ar writes it. DATA is for printf's %b.
bsd_member() {
    local size
    size=$(printf '%b' "$2" | wc -c)
    printf '%-16s%-12s%-6s%-6s%-8s%-10s`\n%b' "$1" 0 0 0 644 "$size" "$2"
    ((size % 2 == 0)) || echo
}

@test "BSD's names are read, and its index is replaced" {
    {
        echo '!<arch>'
        bsd_member '#1/20' '__.SYMDEF SORTED\0\0\0\0index'
        bsd_member '#1/24' 'a rather long name.txt\0\0one'
        bsd_member 'sixteen_letters_' two
        bsd_member '#1/8' '../aboveX'
    } >lib.a
    for _ in as-written rewritten; do
        [[ $("$AR" t lib.a) == $'a rather long name.txt\nsixteen_letters_\nabove' ]]
        [[ $("$AR" p lib.a) == onetwoX ]]
        "$AR" s lib.a
    done
    [[ $(ar t lib.a) == $'a rather long name.txt\nsixteen_letters_\nabove' ]]
}

@test "names with folders are read whole, and thin archives are named" {
    mkdir a_rather_long_folder
    echo text >a_rather_long_folder/file
    ar rcP lib.a a_rather_long_folder/file
    [[ $("$AR" t lib.a) == file ]]
    ar rcT thin.a a_rather_long_folder/file
    run -1 "$AR" t thin.a
    [[ $output == "thin.a: thin archives are not supported" ]]
}

@test "response files are read as GNU ar reads them" {
    touch plain 'two words' "it's" 'back\slash' @at inner
    printf '%s\r\n' 'plain "two words"' "it\\'s 'back\\\\slash'" '' '@at @nested' >words
    printf inner >nested
    echo 'qc ours.a' >start
    "$AR" @start @words
    ar qc theirs.a @words
    [[ $(ar t ours.a | wc -l) == 6 ]]
    diff <(ar t ours.a) <(ar t theirs.a)

    echo @loop >loop
    echo '"open' >quote
    for fault in 'loop:is there a loop' 'quote:a quote is not closed' 'absent:@absent: No such file'; do
        run -1 "$AR" qc ours.a "@${fault%%:*}"
        contains "$output" "${fault#*:}"
    done
}

@test "U stores times, owners and modes, and then u replaces only older members" {
    echo old | tee one >two
    chmod 750 one
    touch -d '2001-02-03 04:05' one two
    "$AR" rcU ours.a one two
    ar rcU theirs.a one two
    diff <("$AR" tv ours.a) <(ar tv theirs.a)

    echo new | tee one >two
    touch -d 2000-01-01 one
    [[ $("$AR" ruvU ours.a one two) == "r - two" && $(ar p ours.a) == $'old\nnew' ]]
    rm one
    umask 022
    "$AR" x ours.a one
    [[ $(stat -c %a one) == 750 ]]
}

@test "it says whose limit it met: the host's memory or quota, or its own on sizes" {
    truncate -s 60M large
    truncate -s 256M huge
    with_memory 200000 "$AR" rc lib.a large
    with_memory 200000 "$AR" s lib.a
    run -1 with_memory 50000 "$AR" t lib.a
    [[ $output == "out of memory: the host allows 50000 KB (ulimit -v)" ]]
    run -1 with_memory 50000 "$AR" rc other.a huge
    [[ $output == "huge: Hexroot takes files of at most 255 MB" ]]
    run -1 with_fault write error=EDQUOT 1 "$AR" rc other.a
    [[ $output == "other.a: Quota exceeded" ]]
}
