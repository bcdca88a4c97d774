/* The two names that most headers share. */
#ifndef _BITS_SIZE_H
#define _BITS_SIZE_H
typedef unsigned long size_t;
#define NULL ((void *)0)
#endif
