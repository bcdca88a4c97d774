/* Common definitions (C89 4.1.5). */
#ifndef _STDDEF_H
#define _STDDEF_H
#include <bits/size.h>
#include <bits/wchar.h>

typedef long ptrdiff_t;
#define offsetof(type, member) ((size_t)(&((type *)0)->member))
#endif
