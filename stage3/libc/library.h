/* What the library's files offer one another. What they offer to programs is in include/.

   A program can link with any external name of the library, so these functions have names that C
   reserves. A file includes this before any other header, since it asks for the POSIX names. */
#ifndef LIBRARY_H
#define LIBRARY_H
#define _POSIX_C_SOURCE 1
#include <stdio.h>

/* --- support.c --- */

int __fail_with(int error);           /* sets errno, and returns -1 */
long __min(long a, long b);           /* the smaller of the two */
long __max(long a, long b);           /* the larger of the two */
long __clamp(long value, long limit); /* the nearest to the value from -limit to limit */

/* --- syscall.c --- */

/* A system call that leaves errno alone. If it fails, it gives the error's number, negated. */
long __quiet_call(long number, long a, long b, long c);

/* --- start.c --- */

/* The executable's entry calls this with the kernel's stack pointer. It runs main, then exit. */
void __start(long *stack);

/* --- The compiler supplies these to string.c. Each is one instruction. --- */

void *__copy(void *to, const void *from, size_t size); /* memcpy, from the first byte to the last */
void *__fill(void *block, int byte, size_t size);      /* memset */

/* --- stream.c and file.c, which share the state of a FILE --- */

enum { READABLE = 1, WRITABLE = 2, AT_END = 4, FAILED = 8 }; /* its flags */
enum { UNDECIDED = -1 };                                     /* its buffering before any output */

/* --- input.c: the reader behind strtol, strtod and scanf --- */

enum { MAX_BASE = 36 };

/* A stream, or else a text. Bytes are taken for as long as they can start a number. Of "1e+x" three
   are taken, but only the first makes a number: count is then 3, and number_end is 1. */
typedef struct {
    FILE *stream;
    const char *text;
    long limit;      /* what the count may reach */
    long count;      /* of the bytes taken */
    long number_end; /* the count when they were last a complete number */
} Input;

int __peek(Input *in);                   /* the next byte, or EOF */
void __advance(Input *in);               /* takes that byte */
void __skip_space(Input *in);            /* takes all white space */
int __accept(Input *in, int c);          /* takes c or its capital, and says whether it did */
int __accept_sign(Input *in);            /* takes any sign, and says whether it was a minus */
int __accept_digit(Input *in, int base); /* takes a digit and gives its value, or gives -1 */

/* --- strtol.c and strtod.c --- */

/* Reads an integer. Base 0 goes by the prefix. A signed result has the bits of a long. */
unsigned long __read_integer(Input *in, int base, int is_signed);

/* Reads a floating number, and rounds it for the floating type of this size. */
long double __read_floating(Input *in, size_t size);

/* --- decimal.c: exact decimal numbers, for strtod and printf --- */

/* No long double, and no number halfway between two, has more than 11,515 significant digits.
   They start at ORIGIN, which leaves room on the left for all that scaling can add. */
enum { MAX_DIGITS = 11520, ORIGIN = 20000 };

typedef struct {
    long first; /* the index of the first digit, which is not 0 */
    long end;   /* the index after the last digit */
    long point; /* the index that the decimal point stands before: it may be far from the digits */
    char digits[ORIGIN + MAX_DIGITS];
} Decimal;

void __set_decimal(Decimal *number, unsigned long whole, long bits); /* to whole * 2^bits */
void __scale(Decimal *number, long bits);                            /* multiplies by 2^bits */
int __digit_at(const Decimal *number, long index); /* 0 for an index outside the digits */
int __rounds_up(const Decimal *number, long end);  /* whether to round up if the digits end there */
void __round_at(Decimal *number, long end);        /* drops the digits from that index on */

/* --- format.c: what the formats of printf and scanf have in common --- */

/* Moves the format past any size, such as "l", to the letter that ends a field, and sets the size
   of the field's argument. Returns the letter, or 0 if it is not valid. */
int __read_letter(const char **format, size_t *size);

int __base_of(int letter);   /* 8, 10 or 16 if the letter converts an integer, else 0 */
int __is_signed(int letter); /* whether it converts a signed integer */

/* Assigns to an integer of this size. */
void __store_integer(void *target, size_t size, long value);

/* --- time.c --- */

enum { TM_YEAR_BASE = 1900 }; /* the year that tm_year counts from */

long __modulo(long a, long b); /* the remainder from 0 to b - 1, even if a is negative */
#endif
