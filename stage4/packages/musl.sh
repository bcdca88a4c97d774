# configure_musl ARGUMENT...
configure_musl() {
    contents musl | unpack musl

    # The makefile copies this file, mode and all, and then appends to the copy.
    chmod u+w "$src/musl/arch/x86_64/bits/syscall.h.in"
    "$src/musl/configure" CC=gcc --prefix=/usr --disable-wrapper "$@"
}
