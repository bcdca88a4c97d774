#!/usr/bin/env bats
# The manifest, the in-toto statement, and the pages that must agree with the build.

load checks

statement() {
    python3 -B "$BATS_TEST_DIRNAME/statement.py" "$@"
}

diagram() {
    python3 -B "$BATS_TEST_DIRNAME/diagram.py" "$@"
}

@test "the statement follows in-toto and SLSA, and says what the manifest says" {
    statement "$BUILD"
    cp "$BUILD/manifest.txt" .
    while IFS='|' read -r change message; do
        sed "$change" "$BUILD/provenance.json" >provenance.json
        run -1 statement .
        reports "$message"
    done <<'END'
s,Statement/v1,Statement/v0.1,|_type cannot be
s/buildType/buildtype/|buildType is required
s/urn:hexroot:builder/URN:hexroot:builder/|builder.id cannot be
s/{"plan": "bootstrap.plan"}/{}/|externalParameters is required
s/"sha256": "./"sha256": "/|sha256 cannot be
s,"builder": "stage1/b","builder": "stage0/asm",|the subjects differ
s,"name": "stage1/b.asm","name": "b.asm",|the dependencies differ
END
}

@test "both are the same bytes from another tree, with other options" {
    ./bootstrap.sh --quiet --sources "$SOURCES" --jobs 1 --prefix ../prefix
    cmp build/manifest.txt "$BUILD/manifest.txt"
    cmp build/provenance.json "$BUILD/provenance.json"
}

@test "unpacked trees are listed file by file, whatever their names" {
    mkdir -p sources/tcc/.git
    cp "$SOURCES"/musl_1.2.3.* sources
    tar -xf "$SOURCES"/tcc_*.tar.bz2 -C sources/tcc
    touch 'sources/tcc/a "quoted\ naïve name' sources/tcc/$'Latin-1 \xe9' sources/tcc/.git/HEAD
    ./bootstrap.sh --quiet
    statement build
    cd sources
    diff <(LC_ALL=C sed -n 's/^upstream \([^ ]*\) /\1  /p' ../build/manifest.txt | sort -u) \
        <(find musl_* tcc -name .git -prune -o -type f -exec sha256sum -z {} + | tr '\0' '\n' | sort)
}

@test "a list that names what is not there stops the run, and leaves the earlier manifest" {
    mkdir -p build/stage0
    cp "$BUILD/stage0/verify" build/stage0
    cd build
    echo earlier >manifest.txt
    for fault in 'stage0/gone.hex:No such file' 'stage0/*.c:matches no file' '!bootstrap.sh:was not listed'; do
        run -1 "$BUILD/stage3/tools" manifest "$PWD" "$ROOT" "$SOURCES" program stage0/verify source "${fault%:*}"
        reports "${fault#*:}"
    done
    [ "$(<manifest.txt)" = earlier ]
}

@test "the README's diagram has exactly the manifest's steps" {
    diagram "$ROOT/README.md" "$BUILD"
    sed 's/\bb \(.*► minic\)/asm \1/' "$ROOT/README.md" >README.md
    run -1 diagram README.md "$BUILD"
    reports 'the diagram lacks b ──► minic' 'the manifest has no asm ──► minic'
}

@test "the guide's reading order has every part, with its lines to within a tenth" {
    run -0 tests/audit size
    parts=$(sed -n 's/,\([0-9]\)/\1/g; s/^ *\(.*[^ ]\)  *[0-9]\+  *\([0-9]\+\)  *[0-9]\+$/\1|\2/p' <<<"$output")
    (($(wc -l <<<"$parts") > 5))
    while IFS='|' read -r part counted; do
        stated=$(grep -F "| $part |" "$ROOT/docs/auditing.md" | cut -d '|' -f 3 | tr -dc 0-9)
        echo "$part: docs/auditing.md says $stated, and there are $counted"
        ((stated * 10 >= counted * 9 && stated * 10 <= counted * 11))
    done <<<"$parts"
}
