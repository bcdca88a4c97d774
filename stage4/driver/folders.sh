# Errors, and the removing and replacing of folders. Paths are relative to the build directory.

fail() {
    printf '%s\n' "$@" >&2
    exit 1
}

# remove PATH...: even where a step has made folders read-only.
remove() {
    for doomed; do
        if [ -d "$doomed" ] && [ ! -h "$doomed" ]; then
            chmod -R u+rwX "$doomed"
        fi
        rm -rf "$doomed"
    done
}

# list_files PATH: the files and links at or below it, each without PATH at its start.
list_files() {
    find "$1" ! -type d | cut -c "$((${#1} + 1))-" | sed 's/^/./' | sort
}

# deliver NEW TARGET: moves a file or folder to where users will find it. They may add files of
# their own there, so TARGET.made lists ours, and any other file stops the run.
deliver() {
    if [ -e "$2" ]; then
        touch "$2.made"
        stranger=$(list_files "$2" | comm -23 - "$2.made" | sed -n 1p)
        [ -z "$stranger" ] ||
            fail "$2${stranger#.}: the build did not make this file; please move it away"
        remove "$2"
    fi
    list_files "$1" >"$2.made"
    mv "$1" "$2"
}
