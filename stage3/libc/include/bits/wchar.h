/* The type that stddef.h and stdlib.h share. */
#ifndef _BITS_WCHAR_H
#define _BITS_WCHAR_H
typedef int wchar_t;
#endif
