# A root file system with the utilities and both compilers, in which programs are linked dynamically.
title='rootfs.tar, a root file system'
uses='05-utilities 16-gcc 17-tcc'
files='packages/pack.c'
delivers='rootfs.tar'

build() {
    gcc -O2 -o pack "$ours/packages/pack.c"

    mkdir root
    cd root || exit
    cp -a /usr usr
    chmod -R u+w usr
    mkdir -p dev etc proc root tmp usr/local/bin usr/local/include usr/local/lib
    chmod 1777 tmp
    ln -s usr/bin bin
    ln -s usr/lib lib
    echo 'root:x:0:0:root:/root:/bin/sh' >etc/passwd
    echo 'root:x:0:' >etc/group

    # Here the dynamic linker is in its place, so the default of static programs goes. And the
    # linker must take a path such as that of -rpath as it is, not as one within /usr.
    sed -i -e '/^\*self_spec:/{n;s/.*//;}' -e '/^\*sysroot_spec:/{n;s|.*|--sysroot=/|;}' \
        usr/lib/gcc/*/*/specs

    find . ! -name . | cut -c 3- | sort | ../pack >"$out/rootfs.tar"
}
