/* Variable arguments (C89 4.8). minic reads this file too, and knows only quoted includes. */
#ifndef _STDARG_H
#define _STDARG_H
#include "target/abi.h"

typedef __va_list va_list;

/* The room that an argument takes on the stack. */
#define __va_size(argument) ((sizeof(argument) + __SLOT_SIZE - 1) / __SLOT_SIZE * __SLOT_SIZE)

#define va_start(list, last) ((void)((list) = (char *)&(last) + __va_size(last)))
#define va_arg(list, type) (*(type *)(((list) += __va_size(type)) - __va_size(type)))
#define va_end(list) ((void)(list))
#endif
