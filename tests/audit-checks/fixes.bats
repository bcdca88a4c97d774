#!/usr/bin/env bats
# What the audit knows of the fixes to TinyCC.

load checks

@test "upstream and diverse: a change to TinyCC that is in none of the fixes" {
    mkdir hidden
    printf '# Harmless.\nfile tcc.c\n0a\nint planted = 1;\n.\n' >hidden/hidden.fix
    # shellcheck disable=SC2016 # the variable is the plan's
    edit stage3/stage3.plan '/tools fix /a\
stage3/tools fix src/tcc-fixed $tree/hidden src/planted\
copy src/planted/tcc.c src/tcc-fixed/tcc.c'
    repin

    run -1 tests/audit upstream diverse
    reports 'src/tcc: ' 'tcc-fixed/tcc.c differ' "src/tcc-fixed is not TinyCC's tarball with the fixes" \
        'TinyCC, built by gcc, does not give the pinned toolchain'
}

@test "upstream --verbose prints diffs that patch turns into the fixed source" {
    local fixes=stage3/toolchain/fixes
    run -0 tests/audit --verbose upstream
    reports "$(find "$fixes" -name '*.fix' | wc -l) fixes add" "# alias.fix" \
        "$(head -n 1 "$fixes/alias.fix")"

    # Each diff is against the source as shipped, so this takes one alone.
    cp -r "$BUILD/src/tcc" patched
    sed -n 's/^    //; /^# alias.fix/,/^$/p' <<<"$output" | patch -d patched -p1 --quiet
    mkdir one
    cp "$fixes/alias.fix" one
    "$BUILD/stage3/tools" fix "$BUILD/src/tcc" one expected
    diff -r patched expected
}

@test "the audit refuses fixes that overlap, name no line or give no reason" {
    mkdir source fixes
    seq 9 >source/file
    printf '# First.\nfile file\n2,4d\n' >fixes/first.fix
    while IFS='|' read -r text message; do
        printf '%b' "$text" >fixes/second.fix
        rm -rf target
        run -1 tests/audit-checks/apply-fixes source fixes target
        reports "$message"
    done <<'END'
# Second.\nfile file\n3a\nnew\n.\n|second.fix overlaps first.fix
# Second.\nfile file\n10d\n|file has no such lines
# Second.\nfile file\n7c\nnew\n|a text does not end
file file\n7d\n|does not say what it fixes
END
}
