#!/bin/sh
# assemble.sh TREE
# Makes the folder shell in the build directory, which is the working directory.
set -eu -o pipefail
tree=$1
# shellcheck source=stage4/driver/folders.sh
. "$tree/stage4/driver/folders.sh"

# A utility is a link to BusyBox. The first links give this script its own utilities.
busybox=stage4/busybox/busybox
new=stage4/new-shell
$busybox rm -rf $new
$busybox mkdir -p $new/bin
$busybox cp $busybox $new/bin
for utility in $($busybox --list); do
    $busybox ln -s busybox "$new/bin/$utility"
done
PATH=$new/bin

cp -R toolchain/. $new
cp stage4/make/make $new/bin
cp toolchain/bin/tcc $new/bin/ld # many configure scripts insist on finding a linker
install -D -m 644 src/busybox/LICENSE $new/share/licenses/busybox/LICENSE
install -D -m 644 src/make/COPYING $new/share/licenses/make/COPYING

deliver $new shell
