/* Exact decimal arithmetic, as done on paper: all that strtod and printf need to round right. */
#include "floating.h"
#include <string.h>

enum { CARRY_DIGITS = 18 }; /* of 2^MAX_SHIFT */

static void trim(Decimal *number)
{
    int zeros = 0;

    while (zeros < number->count && number->digits[zeros] == 0)
        zeros++;
    number->count -= zeros;
    number->point -= zeros;
    memmove(number->digits, number->digits + zeros, number->count);
    while (number->count > MAX_DIGITS || (number->count > 0 && !number->digits[number->count - 1]))
        number->truncated |= number->digits[--number->count] != 0;
}

static void multiply(Decimal *number, long bits)
{
    unsigned long carry = 0;
    int i;

    for (i = number->count - 1; i >= -CARRY_DIGITS; i--) {
        unsigned long sum = ((unsigned long)DIGIT_AT(number, i) << bits) + carry;
        carry = sum / 10;
        number->digits[i + CARRY_DIGITS] = (char)(sum - carry * 10);
    }
    number->count += CARRY_DIGITS;
    number->point += CARRY_DIGITS;
}

static void divide(Decimal *number, long bits)
{
    unsigned long remainder = 0;
    int i;

    for (i = 0; i < number->count || remainder > 0; i++) {
        remainder = remainder * 10 + DIGIT_AT(number, i);
        number->digits[i] = (char)(remainder >> bits);
        remainder &= (1UL << bits) - 1;
    }
    number->count = i;
}

void __decimal_scale(Decimal *number, long bits)
{
    do {
        long step = bits > MAX_SHIFT ? MAX_SHIFT : bits < -MAX_SHIFT ? -MAX_SHIFT : bits;
        if (step > 0)
            multiply(number, step);
        else
            divide(number, -step);
        trim(number);
        bits -= step;
    } while (bits != 0 && number->count > 0);
}

void __decimal_round(Decimal *number, long keep)
{
    int dropped = DIGIT_AT(number, keep), odd = DIGIT_AT(number, keep - 1) % 2;
    int more = keep + 1 < number->count || number->truncated;

    if (keep < number->count)
        number->count = keep > 0 ? (int)keep : 0;
    if (dropped > 5 || (dropped == 5 && (more || odd))) {
        while (number->count > 0 && number->digits[number->count - 1] == 9)
            number->count--;
        if (number->count == 0) {
            number->digits[number->count++] = 0;
            number->point++;
        }
        number->digits[number->count - 1]++;
    }
    trim(number);
}
