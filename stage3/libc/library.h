/* What the three translation units of the library share. */

#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(value, limit) MIN(limit, MAX(-(limit), value)) /* a NaN stays one */

/* A long double is significand * 2^(exponent - EXPONENT_BIAS - FRACTION_BITS). A subnormal one has
   the scale of exponent 1, but stores 0. EXPONENT_SPECIAL marks an infinity or a NaN. */
enum { FRACTION_BITS = 63, EXPONENT_BIAS = 16383, EXPONENT_SPECIAL = 32767 };
typedef union {
    long double value;
    struct {
        unsigned long significand;
        unsigned exponent : 15, negative : 1;
    } parts;
} Extended;

/* The compiler supplies these. A system call that fails gives the error's number, negated. */
long __syscall(long number, long a, long b, long c, long d, long e, long f);
long double __fscale(long double x, long double n); /* x * 2^n */
