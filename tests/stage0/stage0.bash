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
# "damaged". It must succeed or give a message, and never crash.
survives_damage() {
    python3 - "$@" <<'END'
import random, subprocess, sys
original = open(sys.argv[1], "rb").read()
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
END
}
