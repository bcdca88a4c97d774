# Making, entering and removing the sealed root. inside.sh shows its layout.

# use_way WAY: sets way, which is one of those that enter.c describes, and root.
use_way() {
    way=$1 root=stage4/root
    [ "$way" != stay ] || root=''
}

# is_alone: whether this run's own root has no system in it, as in a container built from scratch.
is_alone() {
    [ -w / ] || return
    [ ! -e /step/hexroot ] || return 0 # what is there is left from a run that was killed
    for name in usr bin sbin lib lib64 step; do
        [ ! -e "/$name" ] && [ ! -h "/$name" ] || return
    done
}

remove_root() {
    if [ "$way" = stay ]; then
        remove /usr /bin /lib /step
    else
        remove "$root"
    fi
}

# discard_root: removes it in the background, where that is possible. A large root takes seconds,
# and the next step begins with unpacking and configure, which leave a processor idle.
discard_root() {
    if [ "$way" = stay ] || [ "$jobs" -eq 1 ]; then
        remove_root
    else
        await_removal
        mv "$root" stage4/old-root
        remove stage4/old-root &
        remover=$!
    fi
}

await_removal() {
    [ -z "${remover-}" ] || wait "$remover"
    remover=''
}

# make_root USED...: a new root, with those results in /usr. Of two files with one name, the later
# step's counts.
make_root() {
    remove_root
    mkdir -p "$root/step/hexroot" "$root/usr" "$root/dev" "$root/tmp"
    for folder in tarballs ours built src work out; do
        mkdir "$root/step/$folder"
    done
    ln -s usr/bin "$root/bin"
    ln -s usr/lib "$root/lib"

    for used; do
        cp -af "$(result_of "$used")/." "$root/usr"
    done
}

# fill_root STEP: a new root, with all that the step's recipe declares and nothing else.
fill_root() {
    # shellcheck disable=SC2086 # a list of names
    make_root $uses
    for file in "steps/$1.sh" driver/inside.sh $files; do
        install -D -m 644 "$tree/stage4/$file" "$root/step/ours/$file"
    done
    for tarball in $tarballs; do
        install -m 644 "$sources/$tarball" "$root/step/tarballs"
    done
    for folder in $built; do
        cp -R "$folder" "$root/step/built"
    done
    chmod -R a-w "$root/usr" "$root/step/ours" "$root/step/tarballs" "$root/step/built"
}

# in_root PROGRAM ARGUMENT...
in_root() {
    stage4/enter "$way" "$root/" "$@"
}

# choose_way: takes the first way of entering a root that works here.
choose_way() {
    troubles=''
    for candidate in namespace chroot stay; do
        [ $candidate != stay ] || is_alone || continue
        use_way $candidate
        make_root shell
        trouble=$(in_root /bin/sh -c 'test -c /dev/null && : </dev/zero' 2>&1) && works=yes || works=no
        remove_root
        [ "$works" = no ] || return 0
        troubles="$troubles
  $candidate: $trouble"
    done
    fail "Stage 4 builds in a root of its own, and cannot enter one here:$troubles" \
        "Allow user namespaces (with sysctl: user.max_user_namespaces above 0, and on Ubuntu" \
        "kernel.apparmor_restrict_unprivileged_userns=0), or run as root, or run in a container" \
        "that holds nothing but Hexroot, its tarballs, /dev/null and /dev/zero."
}
