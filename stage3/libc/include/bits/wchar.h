/* The type that stddef.h and stdlib.h share. */
#ifndef _BITS_WCHAR_H
#define _BITS_WCHAR_H
#include <target/abi.h>

typedef __wchar wchar_t;
#endif
