/* The bits of a long double, and the processor's floating instructions. Only the library itself
   includes this. */
#ifndef _TARGET_FLOATING_H
#define _TARGET_FLOATING_H

/* A long double is significand * 2^(exponent - EXPONENT_BIAS - FRACTION_BITS). A subnormal one has
   the scale of exponent 1, but stores 0. EXPONENT_SPECIAL marks an infinity or a NaN. */
enum { FRACTION_BITS = 63, EXPONENT_BIAS = 16383, EXPONENT_SPECIAL = 32767 };

typedef union {
    long double value;
    struct {
        unsigned long significand;
        unsigned exponent : 15;
        unsigned negative : 1;
    } parts;
} Extended;

/* The compiler supplies these. Each is one x87 instruction, except __sqrt, which is SSE's. */
long double __fsin(long double x);                  /* the sine */
long double __fcos(long double x);                  /* the cosine */
long double __fsqrt(long double x);                 /* the square root */
long double __frndint(long double x);               /* the nearest integer */
long double __f2xm1(long double x);                 /* 2^x - 1, for x from -1 to 1 */
long double __fscale(long double x, long double n); /* x * 2^n */
long double __fpatan(long double y, long double x); /* the angle of the point (x, y) */
long double __fyl2x(long double y, long double x);  /* y * log2(x) */
long double __fprem(long double x, long double y);  /* the remainder, with the sign of x */
double __sqrt(double x);                            /* the square root, rounded only once */
#endif
