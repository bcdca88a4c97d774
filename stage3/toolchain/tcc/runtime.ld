/* TinyCC links this last. libc.a is searched again, for what -bt's objects and libtcc1.a call. */
INPUT(libtcc1.a -lc)
