#!/usr/bin/env bats
# trace.py on made-up steps. tests/stage4/long uses it on the real ones.

load stage4

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    copy_tree tree
    use_made_up_steps tree build
}

trace() {
    "$BATS_TEST_DIRNAME/trace.py" "$BATS_FILE_TMPDIR/tree" "$SOURCES" 'bü: "<i>ld' --until gcc "$@"
}

@test "the driver and its steps use no program or file of the host's, and no network" {
    run -0 trace
    [[ $output =~ ^'0 faults in '[1-9].*' and '[4-9]' sealed roots'$ ]]
}

@test "the trace shows each of those, in a recipe that uses them outside its sealed root" {
    cd "$BATS_FILE_TMPDIR"
    cat >>tree/stage4/steps/02-text.sh <<'END'
if [ -e stage4/enter ]; then
    /bin/true
    : </etc/passwd
    echo 'int socket(); int main() { return socket(1, 1, 0) < 0; }' | shell/bin/tcc -run -
fi
END
    run -0 trace --update-checksums
    contains "$output" 'ran /bin/true'
    contains "$output" 'opened /etc/passwd'
    contains "$output" 'called socket'
}
