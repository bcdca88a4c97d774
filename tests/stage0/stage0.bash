# shellcheck shell=bash
# What the tests of stage 0 and of bootstrap.sh share.
# shellcheck disable=SC2034,SC2154 # the variables are for the tests; bats sets status and stderr

# shellcheck source=tests/common.bash
source "$(dirname "${BASH_SOURCE[0]}")/../common.bash"

SEED=$ROOT/stage0/seed LABEL=$BUILD/stage0/label ASM=$BUILD/stage0/asm
RUN=$BUILD/stage0/run VERIFY=$BUILD/stage0/verify

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

# bytes_of FILE: in hex, without blanks.
bytes_of() {
    od -An -v -tx1 "$1" | tr -d ' \n'
}

# refused MESSAGE COMMAND...: it exits with status 1, and standard error holds the message.
refused() {
    run --separate-stderr capped "${@:2}"
    contains "$stderr" "$1"
    [ "$status" -eq 1 ]
}

# in_200_mb COMMAND...: runs it with that much address space, as some build machines allow.
in_200_mb() {
    (ulimit -v 200000 && exec "$@")
}

# outgrows_200_mb COMMAND...: with that much address space, it fails, and blames the system.
outgrows_200_mb() {
    run -1 --separate-stderr in_200_mb "$@"
    contains "$stderr" 'out of memory (the system refused more'
}

# with_error CALL ERROR COMMAND...: runs it so that its first system call of that kind fails.
with_error() {
    strace -qq -o /dev/null -e trace="$1" -e inject="$1:error=$2:when=1" "${@:3}"
}

# names_write_errors PATH COMMAND...: when it cannot write that file, it says why in words.
names_write_errors() {
    local error
    for error in 'EDQUOT:disk quota exceeded' 'EFBIG:file too large' 'EIO:input/output error' \
        'ESTALE:stale file handle' 'EPERM:operation not permitted' 'ENOLINK:system error 67'; do
        run -1 with_error write "${error%%:*}" "${@:2}"
        contains "$output" "cannot write $1: ${error#*:}"
        [ ! -e "$1.hexroot-tmp" ]
    done
}

# has_plain_stack PROGRAM: its headers ask for a stack that cannot be run as code.
has_plain_stack() {
    [ "$(readelf -lW "$1" | awk '$1 == "GNU_STACK" { print $7 }')" = RW ]
}

# as_saved FILE: writes FILE.bom, FILE.crlf and FILE.unended, which must all mean the same, and
# FILE.utf16, FILE.utf16le and FILE.utf16be.
as_saved() {
    { printf '\357\273\277' && cat "$1"; } >"$1.bom"
    sed 's/$/\r/' "$1" >"$1.crlf"
    head -c -1 "$1" >"$1.unended"
    iconv -f latin1 -t UTF-16 "$1" >"$1.utf16"
    iconv -f latin1 -t UTF-16LE "$1" >"$1.utf16le"
    iconv -f latin1 -t UTF-16BE "$1" >"$1.utf16be"
}

# with_mount OPTIONS SCRIPT: runs the script with a private tmpfs on ./mount.
with_mount() {
    mkdir -p mount
    unshare --map-root-user --mount bash -ec "mount -t tmpfs -o $1 none mount; $2"
}

# survives_damage FILE COMMAND...: runs the command on seeded mutations of the file, each saved as
# "damaged". It must succeed or give a message, and never crash. Both must happen at least once.
survives_damage() {
    python3 - "$@" <<'END'
import random, subprocess, sys
original = open(sys.argv[1], "rb").read()
statuses = set()
for seed in range(400):
    random.seed(seed)
    data = bytearray(original)
    for _ in range(random.randint(1, 3)):
        here, there = random.randrange(len(data)), random.randrange(len(data))
        data[here:here + random.choice([0, 1, 9])] = random.choice(
            [b"", bytes([random.randrange(256)]), data[there:there + 1], data[there:there + 9]])
    open("damaged", "wb").write(data)
    result = subprocess.run(sys.argv[2:], capture_output=True, timeout=20)
    if (result.returncode, bool(result.stderr)) not in [(0, False), (1, True)]:
        sys.exit(f"seed {seed}: {result}")
    statuses.add(result.returncode)
if len(statuses) != 2:
    sys.exit(f"every run gave the status {statuses}")
END
}
