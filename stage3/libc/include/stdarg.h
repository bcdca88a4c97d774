/* Variable arguments (C89 4.8). All arguments lie in a row on the stack, each padded to 8 bytes. */
#ifndef _STDARG_H
#define _STDARG_H
typedef char *va_list;

#define __va_size(argument) ((sizeof(argument) + 7) / 8 * 8)
#define va_start(list, last) ((void)((list) = (char *)&(last) + __va_size(last)))
#define va_arg(list, type) (*(type *)(((list) += __va_size(type)) - __va_size(type)))
#define va_end(list) ((void)(list))
#endif
