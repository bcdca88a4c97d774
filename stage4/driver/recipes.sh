# What a recipe declares, and how a step is pinned.

# recipes: the names of all steps, in order.
recipes() {
    for path in "$tree"/stage4/steps/*.sh; do
        basename "$path" .sh
    done
}

# read_recipe STEP: sets the variables that a recipe may declare (see README.md), and these:
#     result   the step's file or folder in the build directory
#     list     the checksum list that pins it
#     record   the file that says what it was made from
read_recipe() {
    title='' uses='' program='' builder='' tarballs='' files='' built='' delivers=''
    [ -f "$tree/stage4/steps/$1.sh" ] || fail "stage4/steps has no recipe named $1"
    # shellcheck source=/dev/null
    . "$tree/stage4/steps/$1.sh"

    record=stage4/inputs/$1
    result=stage4/results/$1 list=$pins/stage4.sha256
    if [ -n "$delivers" ]; then
        result=$delivers list=$pins/gcc.sha256
    fi
}

# result_of USED: where a used step, or the shell, is in the build directory.
result_of() (
    if [ "$1" = shell ]; then
        echo shell
    else
        read_recipe "$1"
        echo "$result"
    fi
)

digest() {
    sha256sum | cut -d ' ' -f 1
}

# sort_pins: puts the pins of each tarball, result and record into a file of their own, however the
# lists were saved. Searching the whole lists for each of those would take many seconds.
sort_pins() {
    remove stage4/pins
    mkdir -p stage4/pins
    for name in sources shell stage4 gcc; do
        cat "$pins/$name.sha256"
        echo
    done | tr -d '\r\357\273\277' | awk 'length($1) == 64 { print tolower($1), $2 }' | sort |
        awk '{
            split($2, part, "/")
            owner = part[1] == "stage4" ? part[1] "-" part[2] "-" part[3] : part[1]
            print >("stage4/pins/" owner)
        }'
}

# pins_of PATH: those of a tarball, a result or a record, if it has any.
pins_of() {
    set -- "stage4/pins/$(echo "$1" | tr / -)"
    [ ! -e "$1" ] || cat "$1"
}

# inputs_of STEP: prints its record, a hash of each thing that the result is made from. This takes
# the earlier steps' hashes from their pins, so it works without their results.
inputs_of() {
    for file in "steps/$1.sh" driver/inside.sh $files; do
        [ -f "$tree/stage4/$file" ] || fail "$1 needs stage4/$file, which is missing"
        echo "$(digest <"$tree/stage4/$file") file $file"
    done
    for tarball in $tarballs; do
        echo "$(pins_of "$tarball" | digest) tarball $tarball"
    done
    for used in $uses; do
        echo "$(pins_of "$(result_of "$used")" | digest) step $used"
    done
    for folder in $built; do
        echo "$(stage0/verify print "$folder" | digest) built $folder"
    done
}

# write_record STEP: and tells whether its pins were made from those same inputs.
write_record() {
    mkdir -p stage4/inputs
    inputs_of "$1" >"$record" || exit
    [ "$(pins_of "$record")" = "$(digest <"$record") $record" ]
}
