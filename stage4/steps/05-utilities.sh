# With this step and the next, no program that TinyCC built is used any more. The long steps then
# run faster, and their pins stay valid when TinyCC changes.
title='BusyBox and make, built by GCC 3.4.6'
uses='shell 01-first-binutils 03-first-musl 04-gcc3'
program='bin/busybox' builder='04-gcc3'
tarballs='busybox_1.35.0.orig.tar.bz2 make-dfsg_4.3.orig.tar.gz'
files='shell/busybox/settings shell/make/config.h'

# These programs go into the root file system too, where people type at them.
for_people='SHOW_USAGE FEATURE_VERBOSE_USAGE FEATURE_EDITING FEATURE_EDITING_HISTORY=255
    FEATURE_TAB_COMPLETION'

busybox_make() {
    make -j"$jobs" -C "$src/busybox" O=/step/work/busybox KCONFIG_NOTIMESTAMP=1 "$@"
}

build_busybox() {
    contents busybox | unpack busybox
    mkdir busybox

    # Of two lines for one option, the first counts.
    busybox_make allnoconfig
    for setting in $(sed 's/#.*//' "$ours/shell/busybox/settings") $for_people; do
        case $setting in
        *=*) echo "CONFIG_$setting" ;;
        *) echo "CONFIG_$setting=y" ;;
        esac
    done | cat - busybox/.config | awk -F '[ =]' '!seen[$1 == "#" ? $2 : $1]++' >settings
    mv settings busybox/.config
    { yes '' || true; } | busybox_make oldconfig # the default for each option that this opens up

    busybox_make CONFIG_EXTRA_CFLAGS=-O2 busybox
    install -D busybox/busybox "$out/usr/bin/busybox"
    for utility in $(busybox/busybox --list); do
        ln -s busybox "$out/usr/bin/$utility"
    done
    install -D -m 644 "$src/busybox/LICENSE" "$out/usr/share/licenses/busybox/LICENSE"
}

# As in shell.plan.
build_make() {
    contents make | unpack make
    mkdir make
    cp "$src/make/lib/glob.in.h" make/glob.h
    find "$src/make/src" -maxdepth 1 -name '*.c' ! -name 'vms*' ! -name amiga.c \
        ! -name remote-cstms.c | sort |
        xargs gcc -std=gnu99 -O2 -s -DHAVE_CONFIG_H -Imake -I"$ours/shell/make" -I"$src/make/src" \
            -o "$out/usr/bin/make" "$src/make/lib/glob.c"
    install -D -m 644 "$src/make/COPYING" "$out/usr/share/licenses/make/COPYING"
}

build() {
    build_busybox
    build_make
}
