title='a look round'
uses='shell'
tarballs='make-dfsg_4.3.orig.tar.gz'

refused() {
    if "$@"; then exit 1; fi
}

build() {
    # Where the run stays in its own root, that also holds what the user put there.
    [ "$(ls / | grep -vxE 'tree|build|sources' | xargs)" = 'bin dev lib step tmp usr' ]
    [ "$(ls /dev | xargs)" = 'null zero' ]
    [ "$(head -c 2 /dev/zero | od -An -tx1)" = ' 00 00' ]
    [ "$(env | cut -d = -f 1 | sort | xargs)" = 'LC_ALL OLDPWD PATH PWD SHLVL SOURCE_DATE_EPOCH TZ' ]
    [ "$PWD $(umask)" = '/step/work 0022' ]
    [ -z "$(cat)" ]
    refused sh -c ': <&7'
    : >/tmp/scratch

    contents make | unpack make
    for file in "$src/make/COPYING" "$src/make/new" /usr/bin/new /usr/include/stdio.h; do
        refused sh -c 'echo >>"$1"' - "$file"
    done

    cat >socket.c <<'END'
#include <errno.h>
#include <sys/socket.h>
int main(void) { return !(socket(AF_INET, SOCK_STREAM, 0) < 0 && errno == ENETDOWN); }
END
    tcc -run socket.c

    echo 'all is sealed'
    mkdir "$out/usr"
    : >"$out/usr/done"
}
