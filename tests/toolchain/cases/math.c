/* Calls the math, conversion and formatting functions on edge values and seeded random ones, in
 * every rounding mode. With no argument it writes each call's result, exception flags and errno.
 * With one, it reads those of the toolchain's library, and reports all that differ. */
#define _GNU_SOURCE
#include <errno.h>
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof array / sizeof *array)
#define FLAGS (FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW | FE_INEXACT)

typedef struct {
    long double value;
    long extra; /* what the function stored through a pointer, or a hash of its text */
    int flags, error;
} Outcome;

static int is_checking;
static long calls, differences;

/* The arguments. They are converted beforehand, since that may raise flags too. */
static float xf, yf, zf;
static double x, y, z;
static long double xl, yl, zl;
static int n;

/* The second results. */
static int whole;
static float partf;
static double part;
static long double partl;
static char text[5200], *end;

static int is_same(const Outcome *a, const Outcome *b)
{
    return memcmp(&a->value, &b->value, 10) == 0 && a->extra == b->extra && a->flags == b->flags &&
           a->error == b->error;
}

/* Removes the two differences that are known from an outcome of the toolchain's library. */
static void excuse(const char *call, Outcome *toolchain, const Outcome *reference)
{
    /* Which of two NaNs is the result depends on the order that the compiler gave the operands. */
    if (!strncmp(call, "fma", 3) && isnan(zl) && isnan(toolchain->value) && isnan(reference->value))
        toolchain->value = reference->value;

    /* musl's portable remquol computes 2 * x. With gcc, musl uses an x87 instruction instead. */
    if ((strstr(call, "remainderl") || strstr(call, "remquol")) && fabsl(xl) > LDBL_MAX / 2)
        toolchain->flags &= ~(FE_OVERFLOW | FE_INEXACT);
}

static long hash(const void *data, size_t size)
{
    unsigned long sum = 0;
    for (size_t i = 0; i < size; i++)
        sum = sum * 1000003 + ((const unsigned char *)data)[i];
    return sum;
}

static void start_call(void)
{
    whole = partf = part = partl = signgam = errno = 0;
    end = text;
    feclearexcept(FE_ALL_EXCEPT);
}

static void finish_call(const char *call, long double value)
{
    Outcome own = {.value = value, .flags = fetestexcept(FLAGS), .error = errno}, other;
    long double stored = partf + part + partl;
    own.extra = whole + signgam + (end - text) + (isnan(stored) ? 1 : hash(&stored, 10));

    calls++;
    if (!is_checking) {
        fwrite(&own, sizeof own, 1, stdout);
        return;
    }
    if (fread(&other, sizeof other, 1, stdin) != 1)
        exit(2);
    excuse(call, &other, &own);
    if (is_same(&own, &other))
        return;
    printf("%s gives %La %lx flags %x errno %d, not %La %lx flags %x errno %d; "
           "x %La y %La z %La n %d rounding %x\n",
           call, other.value, other.extra, other.flags, other.error, own.value, own.extra,
           own.flags, own.error, xl, yl, zl, n, fegetround());
    differences++;
}

/* C defines only the quotient's sign and last three bits. musl's portable code gives more. */
static long double defined_remquol(long double a, long double b)
{
    long double remainder = remquol(a, b, &whole);
    whole = isnan(remainder) ? 0 : whole % 8;
    return remainder;
}

#define CALL(call) start_call(), finish_call(#call, call);
#define ONE(name) CALL(name##f(xf)) CALL(name(x)) CALL(name##l(xl))
#define TWO(name) CALL(name##f(xf, yf)) CALL(name(x, y)) CALL(name##l(xl, yl))
#define WITH(name, last) CALL(name##f(xf, last)) CALL(name(x, last)) CALL(name##l(xl, last))

static void call_math(void)
{
    ONE(acos) ONE(acosh) ONE(asin) ONE(asinh) ONE(atan) ONE(atanh) ONE(cbrt) ONE(ceil) ONE(cos)
    ONE(cosh) ONE(erf) ONE(erfc) ONE(exp) ONE(exp2) ONE(exp10) ONE(expm1) ONE(fabs) ONE(floor)
    ONE(lgamma) ONE(log) ONE(log10) ONE(log1p) ONE(log2) ONE(logb) ONE(nearbyint) ONE(rint)
    ONE(round) ONE(sin) ONE(sinh) ONE(sqrt) ONE(tan) ONE(tanh) ONE(tgamma) ONE(trunc) ONE(ilogb)
    ONE(lrint) ONE(llrint) ONE(lround) ONE(llround)
    TWO(atan2) TWO(copysign) TWO(fdim) TWO(fmax) TWO(fmin) TWO(fmod) TWO(hypot) TWO(nextafter)
    TWO(pow) TWO(remainder)
    WITH(scalbn, n) WITH(scalbln, n) WITH(ldexp, n) WITH(frexp, &whole) WITH(nexttoward, yl)
    CALL(fmaf(xf, yf, zf)) CALL(fma(x, y, z)) CALL(fmal(xl, yl, zl))
    CALL(modff(xf, &partf)) CALL(modf(x, &part)) CALL(modfl(xl, &partl))
    CALL(remquof(xf, yf, &whole)) CALL(remquo(x, y, &whole)) CALL(defined_remquol(xl, yl))
    CALL(j0f(xf)) CALL(j0(x)) CALL(j1f(xf)) CALL(j1(x)) CALL(jnf(n % 9, xf)) CALL(jn(n % 9, x))
    CALL(y0f(xf)) CALL(y0(x)) CALL(y1f(xf)) CALL(y1(x)) CALL(ynf(n % 9, xf)) CALL(yn(n % 9, x))
    CALL(scalbf(xf, yf)) CALL(scalb(x, y))
}

static long print(const char *format, int precision, long double value)
{
    int length = snprintf(text, sizeof text, format, precision, value);
    return hash(text, length);
}

static void call_conversions(void)
{
    static const char *const formats[] = {"%.*La", "%.*Le", "%.*Lf", "%#.*Lg"};

    for (size_t i = 0; i < COUNT(formats); i++) {
        CALL(print(formats[i], abs(n) % 26 - 1, xl))
        CALL(strtof(text, &end)) CALL(strtod(text, &end)) CALL(strtold(text, &end))
        CALL(strtol(text, &end, 0)) CALL(strtoul(text, &end, 10))
        CALL(sscanf(text, "%f", &partf)) CALL(sscanf(text, "%Lf", &partl))
    }
}

static void try(long double first, long double second, long double third, int exponent)
{
    xf = x = xl = first;
    yf = y = yl = second;
    zf = z = zl = third;
    n = exponent;
    call_math();
    call_conversions();
}

static unsigned long next_random(void)
{
    static unsigned long state = 1;
    state = state * 6364136223846793005UL + 1442695040888963407UL;
    return state ^ state >> 32;
}

/* A random number between 2^-range and 2^range in magnitude, made without the library. */
static long double random_number(int range)
{
    union {
        struct {
            unsigned long significand;
            unsigned short sign_and_exponent;
        } parts;
        long double value;
    } number;

    number.parts.significand = next_random() | 1UL << 63;
    number.parts.sign_and_exponent = 16383 - range + next_random() % (2 * range);
    number.parts.sign_and_exponent |= next_random() & 0x8000;
    return number.value;
}

int main(int argc, char **argv)
{
    static const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    static const int ranges[] = {2, 5, 12, 70, 140, 1070, 16380};
    const long double edges[] = {
        0, -0.0, 1, -1, 0.5, 2, -2.5, -3, FLT_MIN / 8, FLT_MAX, DBL_MIN / 8, DBL_MAX, LDBL_MIN,
        LDBL_MIN / 8, LDBL_MAX, -LDBL_MAX, 1 - LDBL_EPSILON, 8 - 8 * LDBL_EPSILON,
        9223372036854775807.0L, -9223372036854775808.0L, INFINITY, -INFINITY, nanl("")};
    is_checking = argc > 1;

    for (size_t i = 0; i < COUNT(edges) * COUNT(edges); i++) {
        fesetround(modes[i % COUNT(modes)]);
        try(edges[i / COUNT(edges)], edges[i % COUNT(edges)], edges[next_random() % COUNT(edges)],
            (int)i * 131 - 33000);
    }

    for (int i = 0; i < 1050; i++) {
        int range = ranges[i % COUNT(ranges)];
        long double first = random_number(range), second = random_number(range);
        long double third = random_number(range);
        fesetround(i % 2 ? FE_TONEAREST : modes[next_random() % COUNT(modes)]);
        try(first, i % 3 ? second : first * 0.75L, third, next_random() % (4 * range) - 2 * range);
    }

    if (is_checking)
        printf("%ld of %ld calls differ\n", differences, calls);
    return differences != 0;
}
