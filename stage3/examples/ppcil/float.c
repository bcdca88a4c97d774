/* Float instructions. A float is IEEE 754's: binary64, or binary32 for F32 and F64. */
#include <float.h>
#include <limits.h>
#include <math.h>
#include <string.h>

#include "ppcil.h"

/* Processors and compilers differ in which NaN they give, so every NaN result is this one. */
#define QUIET_NAN 0x7ff8000000000000UL
#define QUIET_NAN_32 0x7fc00000UL

static double pop_double(void)
{
    return bits_to_double(pop_word(UNSIGNED));
}

static void push_double(double real)
{
    push_word(real == real ? double_to_bits(real) : QUIET_NAN);
}

static float pop_float(void)
{
    unsigned bits = (unsigned)pop_word(UNSIGNED);
    float real;

    memcpy(&real, &bits, sizeof real);
    return real;
}

static void push_float(float real)
{
    unsigned bits;

    memcpy(&bits, &real, sizeof bits);
    put_number(push(sizeof bits).bytes, real == real ? bits : QUIET_NAN_32, sizeof bits);
}

/*
 * The correctly rounded root, a bit at a time as on paper. C89 promises no accuracy for sqrt,
 * and gcc would need -lm for it.
 */
static double square_root(double real)
{
    enum { ROOT_BITS = DBL_MANT_DIG + 1 }; /* the last one rounds; a tie cannot occur */
    Word digits, root = 0, remainder = 0;
    int exponent, i;

    if (real < 0)
        return bits_to_double(QUIET_NAN);
    if (!(real > 0 && real <= DBL_MAX))
        return real;

    digits = (Word)ldexp(frexp(real, &exponent), 64);
    if (exponent % 2 != 0) {
        digits >>= 1;
        exponent++;
    }

    for (i = 0; i < ROOT_BITS; i++, digits <<= 2) {
        remainder = remainder << 2 | digits >> 62;
        root <<= 1;
        if (remainder > 2 * root) {
            remainder -= 2 * root + 1;
            root++;
        }
    }
    return ldexp((double)((root + 1) >> 1), exponent / 2 - DBL_MANT_DIG);
}

static long to_integer(double real)
{
    if (!(real >= (double)LONG_MIN && real < -(double)LONG_MIN))
        fault("the float does not fit in a 64-bit integer");
    return (long)real;
}

static double arithmetic(Opcode opcode)
{
    double a = pop_double();
    double b = pop_double();

    if (opcode == OP_ADDF)
        return a + b;
    if (opcode == OP_SUBF)
        return a - b;
    if (opcode == OP_MULF)
        return a * b;
    if (b == 0)
        fault("division by zero");
    return a / b;
}

void float_instruction(Opcode opcode)
{
    if (opcode == OP_SQRT)
        push_double(square_root(pop_double()));
    else if (opcode == OP_ITOF)
        push_double((double)to_signed(pop_word(SIGNED)));
    else if (opcode == OP_FTOI)
        push_word((Word)to_integer(pop_double()));
    else if (opcode == OP_F32)
        push_float((float)pop_double());
    else if (opcode == OP_F64)
        push_double(pop_float());
    else
        push_double(arithmetic(opcode));
}
