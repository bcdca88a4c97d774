/* Input and output (C89 4.9). */
#ifndef _STDIO_H
#define _STDIO_H
#include <bits/size.h>
#include <target/abi.h>

#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2
#define BUFSIZ 8192
#define EOF (-1)
#define FOPEN_MAX 16
#define FILENAME_MAX 4096
#define L_tmpnam 32
#define TMP_MAX 10000
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2

/* While a stream is read, its buffer holds input from __next to __read_end. While it is written, it
   holds output up to __next, and has room up to __write_end. The end that is not in use is 0. */
typedef struct __stream {
    int __descriptor;
    int __flags;              /* those of library.h, or 0 if it is closed */
    int __buffering;          /* _IOFBF, _IOLBF or _IONBF, once that is decided */
    struct __stream *__later; /* links all the streams, from stdin on */
    long __next, __read_end, __write_end;
    unsigned char __buffer[BUFSIZ];
} FILE;

typedef long fpos_t;

extern FILE __stdin, __stdout, __stderr;
#define stdin (&__stdin)
#define stdout (&__stdout)
#define stderr (&__stderr)

/* Files by name: file.c, and syscall.c for rename */
int remove(const char *);
int rename(const char *, const char *);
FILE *tmpfile(void);
char *tmpnam(char *);

/* Opening, closing and positioning: file.c */
FILE *fopen(const char *, const char *);
FILE *freopen(const char *, const char *, FILE *);
int fclose(FILE *);
void setbuf(FILE *, char *);
int setvbuf(FILE *, char *, int, size_t);
int fgetpos(FILE *, fpos_t *);
int fseek(FILE *, long, int);
int fsetpos(FILE *, const fpos_t *);
long ftell(FILE *);
void rewind(FILE *);

/* Writing: stream.c */
size_t fwrite(const void *, size_t, size_t, FILE *);
int fputc(int, FILE *);
int fputs(const char *, FILE *);
int putc(int, FILE *);
int putchar(int);
int puts(const char *);
int fflush(FILE *);

/* Reading: stream.c */
size_t fread(void *, size_t, size_t, FILE *);
int fgetc(FILE *);
char *fgets(char *, int, FILE *);
int getc(FILE *);
int getchar(void);
char *gets(char *);
int ungetc(int, FILE *);

/* Errors: stream.c, and error.c for perror */
void clearerr(FILE *);
int feof(FILE *);
int ferror(FILE *);
void perror(const char *);

/* Formatted output: printf.c. This header may not declare the name va_list. */
int fprintf(FILE *, const char *, ...);
int printf(const char *, ...);
int sprintf(char *, const char *, ...);
int vfprintf(FILE *, const char *, __va_list);
int vprintf(const char *, __va_list);
int vsprintf(char *, const char *, __va_list);

/* Formatted input: scanf.c */
int fscanf(FILE *, const char *, ...);
int scanf(const char *, ...);
int sscanf(const char *, const char *, ...);

#if defined _POSIX_C_SOURCE || defined _GNU_SOURCE
FILE *fdopen(int, const char *);
int snprintf(char *, size_t, const char *, ...);
int vsnprintf(char *, size_t, const char *, __va_list);
#endif
#endif
