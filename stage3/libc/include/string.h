/* String handling (C89 4.11), in string.c unless another place is named. */
#ifndef _STRING_H
#define _STRING_H
#include <bits/size.h>

/* Copying, filling and joining. */
void *memcpy(void *, const void *, size_t);
void *memmove(void *, const void *, size_t);
void *memset(void *, int, size_t);
char *strcpy(char *, const char *);
char *strncpy(char *, const char *, size_t);
char *strcat(char *, const char *);
char *strncat(char *, const char *, size_t);

/* Comparing */
int memcmp(const void *, const void *, size_t);
int strcmp(const char *, const char *);
int strncmp(const char *, const char *, size_t);

/* Measuring and searching */
size_t strlen(const char *);
void *memchr(const void *, int, size_t);
char *strchr(const char *, int);
char *strrchr(const char *, int);
size_t strspn(const char *, const char *);
size_t strcspn(const char *, const char *);
char *strpbrk(const char *, const char *);
char *strstr(const char *, const char *);
char *strtok(char *, const char *);

/* The locale's order of texts: locale.c */
int strcoll(const char *, const char *);
size_t strxfrm(char *, const char *, size_t);

/* The words for an errno: error.c */
char *strerror(int);
#endif
