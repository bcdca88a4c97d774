title='a delivery'
uses='shell 02-text'
delivers='gcc'

build() {
    mkdir "$out/gcc"
    cp /usr/greeting "$out/gcc"
}
