title='a text'
uses='shell 01-greeter'
tarballs='make-dfsg_4.3.orig.tar.gz'
program='greeting' builder='shell'

build() {
    contents make | unpack make
    mkdir "$out/usr"
    greet >"$out/usr/greeting"
    head -n 1 "$src/make/COPYING" >"$out/usr/licence"
}
