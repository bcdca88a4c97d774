title='a program'
uses='shell'
program='bin/greet' builder='shell'

build() {
    mkdir -p "$out/usr/bin"
    echo 'int puts(const char *); int main(void) { puts("hello"); }' >greet.c
    tcc greet.c -o "$out/usr/bin/greet"
}
