#!/usr/bin/env bats
# tests/audit passes on the tree as it is, and each check fails on a planted fault.
# shellcheck disable=SC2016 # the variables in quotes are the plans'

load checks

@test "an ordinary user runs every check, in a tree that is not theirs" {
    home=$(user_directory)
    mkdir -p "$home/my trée/sources"
    enter_copy "$home/my trée"
    cp "$SOURCES"/{tcc_,musl_1.2.3.}* sources
    chmod -R a+rX .
    cd /
    run -0 as_user env -u HEXROOT_SOURCES TMPDIR="$home" "$home/my trée/tests/audit" --verbose
    reports '7 passed, 0 failed' 'control: a c89 with a planted change rebuilds itself exactly' \
        '  build/src/tcc/tccgen.c' 'musl/math/sqrtl.s, for src/math/sqrtl.c'
    [ "$(ls -A "$home")" = "my trée" ]
}

@test "an unknown check is refused, and a build that fails is no pass" {
    run -2 tests/audit hex hexx
    reports 'no check or option is named hexx' 'Usage:'
    echo 'byte 0' >>stage0/verify.asm
    run -1 tests/audit hex
    reports 'nothing was checked'
}

@test "hex: a wrong offset, register, target or name, and bytes with no comment" {
    edit stage0/seed.hex 's/# 07a /# 07b /; s/pop rdx/pop rcx/; s/jg 0x9f/jg 0xa1/; s/# 0e2 .*//'
    edit stage0/asm.hex 's/# call nest/# call scan/; s/system 95/system 96/'
    run -1 tests/audit hex
    reports 'the offset is 07a' 'says `pop rcx`' 'says `jg 0xa1`' 'says ``' 'says `call scan`' 'number is 95'
}

@test "hex: code that passes for data, and a seed that is not its source" {
    edit stage0/seed.hex 's/# \(078\|09f\)  .*/# \1  data/'
    printf '\0' >>stage0/seed
    chmod a-x stage0/seed # so that the build decodes seed.hex, and passes
    run -1 tests/audit hex
    reports 'the entry point is not at an instruction' 'jumps into data' 'does not give stage0/seed'
}

@test "asm: a macro that is wrong for a register that the chain never gives it" {
    edit stage0/lib/x86.asm '/^macro bswap /s/ }$/\n    if target == r15, byte 0x90\n}/'
    run -1 tests/audit asm
    reports 'asm: FAILED' "gives ['nop']"
}

@test "diverse: a change that copies itself passes the fixed point, and is found" {
    tests/audit-checks/plant "$BUILD/stage3/c89" planted
    edit stage3/stage3.plan 's|^stage2/minic .*|copy $tree/planted stage3/c89-first|'
    repin --until c89
    run -0 ./bootstrap.sh --build-dir ../build --until c89
    reports 'rebuilt by itself: the same bytes'
    grep -q 'a harmless planted change' ../build/stage3/c89-again
    run -1 grep -rq 'a harmless planted change' stage?

    run -1 tests/audit diverse
    reports 'c89, built by gcc, does not compile c89 to the pinned bytes'
}

@test "diverse: a toolchain that only the chain's own first TinyCC gives" {
    # Built by c89, it leaves out `static` when it compiles one file.
    cat >>stage3/toolchain/tcc0/config.h <<'END'
#ifdef __HEXROOT__
#include <string.h>
int upstream_main(int argc, char **argv);
int main(int argc, char **argv)
{
    static char *words[1000];
    int i, count = argc;
    memcpy(words, argv, argc * sizeof *argv);
    for (i = 0; i < argc; i++)
        if (strstr(argv[i], "bt-log.c"))
            words[count++] = "-Dstatic=";
    return upstream_main(count, words);
}
#define main upstream_main
#endif
END
    repin
    run -1 tests/audit diverse
    reports 'TinyCC, built by gcc, does not give the pinned toolchain'
}

@test "pins and closure: what the chain's own checks let through" {
    # A pin that nothing checks, and a program without one.
    edit stage1/stage1.plan '/verify/d'
    edit checksums/stage1.sha256 's/^..../0000/'
    # A file of the host's, a program of the host's, a write into the tree, and a socket.
    echo text >../outside
    cat >socket.c <<'END'
long syscall(long, ...);
int main(void) { return syscall(41, 1L, 1L, 0L) < 0; }
END
    cat >>bootstrap.plan <<END
same "$BATS_TEST_TMPDIR/outside" "$BATS_TEST_TMPDIR/outside"
$(type -P true)
directory \$tree/litter
stage3/c89 -o work/socket \$tree/socket.c
work/socket
END
    # A file that is copied but never compiled, and a manifest that is not true.
    echo '/* unused */' >stage3/tools/unused.c
    edit stage3/manifest.plan 's| stage0/sha256.asm | stage0/run.asm |'
    edit stage3/manifest.plan '/program stage2\/minic /s|builder stage1/b|builder stage0/asm|'
    edit stage3/manifest.plan 's| stage2/\*.plan||'

    run -1 tests/audit pins closure
    reports 'pins: FAILED' 'stage1.sha256: sha256sum disagrees' 'work/socket ran, and has no pin' \
        'closure: FAILED' "/outside with open" 'true runs, and the chain did not build it' \
        'changes litter, outside the build directory' 'makes the system call socket' \
        'stage3/tools/unused.c leads to no program' \
        'stage0/verify is built from stage0/sha256.asm, which the manifest leaves out' \
        'stage0/verify is not built from stage0/run.asm, which the manifest lists' \
        'the wrong builder for stage2/minic' 'disagree on the plan stage2/stage2.plan' \
        'build/work/socket ran, and is not in the manifest'
}

@test "upstream: an edited file, and a stand-in with no reason" {
    echo 'copy src/musl/VERSION src/musl/README' >>bootstrap.plan
    edit stage3/toolchain/README.md '/^| `musl\/math\/sqrtl.s`/d'
    run -1 tests/audit upstream
    reports 'src/musl/README differ' 'src/musl is not what' 'gives no reason for musl/math/sqrtl.s'
}

@test "size: counts as wc does, with the fixes and stage 4 as parts of their own" {
    total=$(find bootstrap.* stage[0-3] -type f ! -name README.md ! -name compile_flags.txt ! -name seed \
        ! -path '*/examples/*' -exec cat {} + | wc -l)
    fixes=$(cat stage3/toolchain/fixes/*.fix | wc -l)
    rm -rf stage4
    mkdir stage4
    seq 7 >stage4/stage4.plan
    run -0 tests/audit size
    output=${output//,/}
    [[ $output =~ "From the seed to the toolchain"\ +[0-9]+\ +$total\  ]]
    [[ $output =~ "The fixes to TinyCC"\ +[0-9]+\ +$fixes\  ]]
    [[ $output =~ "Stage 4"\ +1\ +7\  ]]
}

@test "size: a second binary, a packed line, a stray file and a larger seed" {
    cp stage0/seed stage1/blob
    printf '%200s\n' x >>stage2/minic.b
    echo text >stage3/stray.c
    echo >>stage0/seed
    run -1 tests/audit size
    reports 'stage1/blob is not text' 'stage2/minic.b has a line of more than' \
        'stage3/stray.c is in no part' 'the seed has more than 228 bytes'
}
