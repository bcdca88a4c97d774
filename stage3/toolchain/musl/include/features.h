/* TinyCC emits no symbol for __attribute__((alias)), but its assembler can. */
#ifndef HEXROOT_FEATURES_H
#define HEXROOT_FEATURES_H
#include_next <features.h>

#undef weak_alias
#define weak_alias(old, new)                                                                       \
    extern __typeof(old) new;                                                                      \
    __asm__(".weak " #new "\n.set " #new ", " #old)
#endif
