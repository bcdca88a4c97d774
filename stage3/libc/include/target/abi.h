/* How c89 lays out values and calls on x86-64. The standard headers include this, so it has only
   reserved names. minic reads it too, by way of stdarg.h. */
#ifndef _TARGET_ABI_H
#define _TARGET_ABI_H

/* A plain char is signed. */
#define __CHAR_MIN (-128)
#define __CHAR_MAX 127

typedef int __wchar;

/* All the arguments of a call lie in a row on the stack, the first lowest. Each takes a whole
   number of slots, and a va_list is the address of the next. */
#define __SLOT_SIZE 8
typedef char *__va_list;

/* setjmp saves rbx, rbp, r12 to r15, the stack pointer and its return address. */
#define __SAVED_REGISTERS 8
#endif
