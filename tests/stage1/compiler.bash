# shellcheck shell=bash
# What the tests of b and minic share. They set COMPILER.

# shellcheck source=tests/stage0/stage0.bash
source "$(dirname "${BASH_SOURCE[0]}")/../stage0/stage0.bash"

# write_input LINE...: writes ./in. There %[COUNT TEXT]% stands for that many copies of the text, in
# which @ counts from 0.
write_input() {
    printf '%s\n' "$@" >in
    [[ $* == *%\[* ]] || return 0
    python3 - <<'END'
import pathlib, re
def copies(match):
    return " ".join(match[2].replace("@", str(n)) for n in range(int(match[1])))
file = pathlib.Path("in")
file.write_text(re.sub(r"%\[(\d+) (.*?)\]%", copies, file.read_text()))
END
}

# prints TEXT LINE...: the program made of these lines compiles, succeeds and prints this.
prints() {
    write_input "${@:2}"
    rm -f out
    capped "$COMPILER" in out
    ./out >printed
    diff <(echo "$1") <(echo "$(<printed)")
}

# rejects MESSAGE LINE...
rejects() {
    write_input "${@:2}"
    refused "$1" "$COMPILER" in out
}

# reads_as_saved FILE: it compiles to the same bytes however it is saved, except as UTF-16.
reads_as_saved() {
    local file
    "$COMPILER" "$1" expected
    as_saved "$1"
    for file in "$1".{bom,crlf,unended}; do
        rm -f out
        "$COMPILER" "$file" out
        cmp expected out
    done
    for file in "$1".utf16*; do
        refused UTF-16 "$COMPILER" "$file" out
    done
}

# writes_safely FILE: the output has mode 755, survives a failed run, and cannot write to its code
# or run its stack.
writes_safely() {
    (umask 777 && "$COMPILER" "$1" out)
    [ "$(stat -c %a out)" = 755 ]
    cp out earlier
    refused usage: "$COMPILER" "$1"
    refused usage: "$COMPILER" "$1" out map more
    refused 'cannot read missing' "$COMPILER" missing out
    refused 'cannot write no/map' "$COMPILER" "$1" out no/map
    refused 'cannot write no/out' "$COMPILER" "$1" no/out
    rejects 'in:1: ' ')'
    cmp out earlier
    "$COMPILER" "$1" /dev/stdout | cmp - earlier
    [ "$(readelf -lW out | awk '$1 == "LOAD" && /E 0x/ { print $(NF - 2), $(NF - 1) }')" = 'R E' ]
    has_plain_stack out
    names_write_errors out "$COMPILER" "$1" out
}

# fault_place: runs ./out, which must crash, and prints the place that ./map gives for the crash.
fault_place() {
    local address
    # shellcheck disable=SC2016 # $pc is gdb's
    address=$(gdb -nx -batch -ex run -ex 'printf "%x\n", $pc' ./out 2>&1 | tail -n 1)
    sort -c -u -k 1,1 map
    awk -v address="$address" '"x" $1 <= "x" address { line = $0 } END { print line }' map | cut -d ' ' -f 2-
}
