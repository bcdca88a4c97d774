#!/usr/bin/env bats
# tools manifest, on files of its own. tests/audit-checks has the manifest of a real build.

load tools

manifest() {
    "$TOOLS" manifest "$PWD" "$PWD" "$PWD" "$@"
}

@test "the hashes are sha256sum's, at every size around the ends of a block and of a read" {
    mkdir out
    for size in {0..130} 65535 65536 65537 1000000; do
        head -c "$size" "$SOURCES"/musl_1.2.3.*gz >"out/$size"
    done
    manifest output out
    diff <(sed -n 's/^output \([^ ]*\) /\1  /p' manifest.txt | sort) <(sha256sum out/* | sort)
}

@test "the statement is UTF-8 whatever the names, and the manifest keeps their bytes" {
    mkdir out
    # Latin-1, UTF-8 of each length, and then a cut, an overlong, a surrogate and a too large one.
    for name in 'a\xe9' 'bé€😀"\x5c' 'c\xe2\x82' 'd\xc0\xaf' 'e\xed\xa0\x80' 'f\xf4\x90\x80\x80' 'g\xff\t'; do
        touch "out/$(printf '%b' "$name")"
    done
    manifest output out
    python3 - <<'END'
import json, os
names = sorted(b"out/" + name for name in os.listdir(b"out"))
assert [line.split(b" ")[2] for line in open("manifest.txt", "rb").read().splitlines()[1:]] == names
subjects = json.loads(open("provenance.json", "rb").read().decode("utf-8"))["subject"]
wanted = [name.decode("utf-8" if name.startswith(b"out/b") else "latin-1") for name in names]
assert [subject["name"] for subject in subjects] == wanted
END
    touch out/$'two\nlines'
    run -1 manifest output out
    contains "$output" "cannot hold a line break"
}

@test "among thousands of outputs, a link counts as its file, and one to no file is left out" {
    mkdir out
    (cd out && seq 5000 | xargs touch)
    echo program >out/program
    ln -s program out/link
    ln -s . out/usr
    ln -s nowhere out/broken
    with_memory 40000 "$TOOLS" manifest . . . output out
    grep -x "output $(sha256sum <out/program | cut -c -64) out/link" manifest.txt
    [[ $(wc -l <manifest.txt) == 5003 ]]
}

@test "a verified file gets its pin's hash, but a source, or one with an unusual pin, is hashed" {
    mkdir out
    touch out/{plain,windows,tagged,capitals,unpinned} program.c
    empty=$(sha256sum </dev/null | cut -c -64) pin=$(echo pin | sha256sum | cut -c -64)
    printf '%s\n' "$pin  out/plain" "$pin  out/windows"$'\r' "SHA256 (out/tagged) = $pin" >first
    printf '%s\n' '# a comment' "${pin^^}  out/capitals" "$pin  program.c" >second

    manifest verified first second output out plan program.c
    diff - <(sed "1d; s/$pin/pin/; s/$empty/hashed/" manifest.txt) <<'END'
output hashed out/capitals
output pin out/plain
output hashed out/tagged
output hashed out/unpinned
output pin out/windows
plan hashed program.c
END
    run -1 manifest verified missing output out
    contains "$output" 'missing: No such file'
}
