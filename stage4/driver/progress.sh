# What the user sees of the steps.

started=$(date +%s) clock=''

# heading STEP: such as "[04/18] GCC 3.4.6, built by itself".
heading() {
    printf '[%s/%s] %s' "${1%%-*}" "$(recipes | tail -n 1 | cut -d - -f 1)" "$title"
}

time_so_far() {
    seconds=$(($(date +%s) - started))
    printf '%d:%02d' $((seconds / 60)) $((seconds % 60))
}

is_watched() {
    [ "$verbosity" != quiet ] && [ -t 1 ]
}

# start_clock STEP: on a terminal, shows the step and the time so far until stop_clock.
start_clock() {
    is_watched || return 0
    line=$(heading "$1")
    while kill -0 $$ 2>/dev/null; do
        printf '\r%s (%s)' "$line" "$(time_so_far)"
        sleep 1
    done &
    clock=$!
}

stop_clock() {
    [ -n "$clock" ] || return 0
    kill "$clock" 2>/dev/null || true
    wait "$clock" 2>/dev/null || true
    clock=''
    printf '\r\033[K' # erases the line
}

# report STEP OUTCOME
report() {
    if is_watched; then
        echo "$(heading "$1"): $2 ($(time_so_far))"
    elif [ "$verbosity" != quiet ]; then
        echo "$(heading "$1"): $2"
    fi
}

# report_failure STEP LOG: and ends the run.
report_failure() {
    stop_clock
    tail -n 25 "$2" >&2
    [ "$(stage4/resources disk)" -gt 100 ] || echo "The disk is full, or nearly so." >&2
    fail "Step $1 failed. Above is the end of its log, $PWD/$2." \
        "The same command will go on from this step."
}
