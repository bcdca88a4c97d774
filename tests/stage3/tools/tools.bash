# shellcheck shell=bash
# What the tools' tests share.
# shellcheck disable=SC2034 # the variables are for the files that load this one

load ../../common

TOOLS=$BUILD/stage3/tools

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

# with_fault CALL FAULT N COMMAND...: makes the Nth such system call fail or be the last. FAULT is
# error=ENOSPC or signal=KILL, for example.
with_fault() {
    strace -o /dev/null -e "inject=$1:$2:when=$3" "${@:4}"
}

modes() {
    find "$1" -printf '%P %m\n' | sort
}

# state FOLDER: every name in it, with its kind and mode, and a link's text or a file's hash.
state() (
    cd "$1" || exit
    find . -printf '%p %y %m %l\n' -type f -exec sha256sum {} + | sort
)

# with_memory KB COMMAND...: runs it with so much address space.
with_memory() {
    (ulimit -v "$1" && exec "${@:2}")
}
