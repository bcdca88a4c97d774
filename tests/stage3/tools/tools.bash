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
