/* For compilers other than gcc, musl's NAN is 0.0f/0.0f, whose sign bit the processor sets. */
#include_next <math.h>
#undef NAN
/* clang-format off */
#define NAN ((union { unsigned bits; float value; }){0x7fc00000}.value)
