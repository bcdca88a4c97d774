/* General utilities (C89 4.10). */
#ifndef _STDLIB_H
#define _STDLIB_H
#include <bits/size.h>
#include <bits/wchar.h>

typedef struct {
    int quot, rem;
} div_t;
typedef struct {
    long quot, rem;
} ldiv_t;

#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define RAND_MAX 2147483647
#define MB_CUR_MAX 1

/* From text to numbers: strtod.c and strtol.c */
double atof(const char *);
int atoi(const char *);
long atol(const char *);
double strtod(const char *, char **);
long strtol(const char *, char **, int);
unsigned long strtoul(const char *, char **, int);

/* Memory: malloc.c */
void *calloc(size_t, size_t);
void free(void *);
void *malloc(size_t);
void *realloc(void *, size_t);

/* The environment, and the ways to end: start.c, and signal.c for abort */
void abort(void);
int atexit(void (*)(void));
void exit(int);
char *getenv(const char *);
int system(const char *);

/* Random numbers, searching, sorting and arithmetic: stdlib.c */
int rand(void);
void srand(unsigned);
void *bsearch(const void *, const void *, size_t, size_t, int (*)(const void *, const void *));
void qsort(void *, size_t, size_t, int (*)(const void *, const void *));
int abs(int);
div_t div(int, int);
long labs(long);
ldiv_t ldiv(long, long);

/* Multibyte characters: locale.c */
int mblen(const char *, size_t);
int mbtowc(wchar_t *, const char *, size_t);
int wctomb(char *, wchar_t);
size_t mbstowcs(wchar_t *, const char *, size_t);
size_t wcstombs(char *, const wchar_t *, size_t);

#if defined _POSIX_C_SOURCE || defined _GNU_SOURCE
float strtof(const char *, char **);
long double strtold(const char *, char **);
unsigned long long strtoull(const char *, char **, int);
#endif
#endif
