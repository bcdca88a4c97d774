/* Exact decimal arithmetic, as done on paper: all that strtod and printf need to round right. */
#include "library.h"
#include <limits.h>

#define MAX_FACTOR (ULONG_MAX / 10) /* so that a digit's product and its carry do not overflow */

int __digit_at(const Decimal *number, long index)
{
    if (index < number->first || index >= number->end)
        return 0;
    return number->digits[index];
}

/* Multiplies by a factor, and adds the carry to the last digit. It leaves no zero at the end. */
static void multiply(Decimal *number, unsigned long factor, unsigned long carry)
{
    long i;
    for (i = number->end - 1; i >= number->first; i--) {
        unsigned long sum = number->digits[i] * factor + carry;
        carry = sum / 10;
        number->digits[i] = (char)(sum - carry * 10);
    }

    while (carry > 0) {
        unsigned long rest = carry / 10;
        number->digits[--number->first] = (char)(carry - rest * 10);
        carry = rest;
    }

    while (number->end > number->first && number->digits[number->end - 1] == 0)
        number->end--;
}

/* Multiplies by base^exponent, in as few passes over the digits as it can. The base is 2 or 5. */
static void multiply_by_power(Decimal *number, long base, long exponent)
{
    while (exponent > 0) {
        unsigned long factor = 1;
        for (; exponent > 0 && factor <= MAX_FACTOR / 5; exponent--)
            factor *= base;
        multiply(number, factor, 0);
    }
}

void __scale(Decimal *number, long bits)
{
    if (bits >= 0) {
        multiply_by_power(number, 2, bits);
    } else { /* to halve a number is to multiply it by 5 and move its point to the left */
        multiply_by_power(number, 5, -bits);
        number->point += bits;
    }
}

void __set_decimal(Decimal *number, unsigned long whole, long bits)
{
    number->first = ORIGIN;
    number->end = ORIGIN;
    number->point = ORIGIN;
    if (whole == 0) {
        number->point++; /* zero has its point where a number of one digit would */
        return;
    }

    for (; whole % 2 == 0; whole /= 2) /* so that there is less to scale */
        bits++;
    multiply(number, 1, whole); /* there are no digits yet, so this only adds `whole` */
    __scale(number, bits);
}

/* A tie goes to even. */
int __rounds_up(const Decimal *number, long end)
{
    int first_dropped = __digit_at(number, end);
    if (first_dropped != 5)
        return first_dropped > 5;

    int is_past_half = end + 1 < number->end;
    return is_past_half || __digit_at(number, end - 1) % 2 == 1;
}

void __round_at(Decimal *number, long end)
{
    int carry = __rounds_up(number, end);

    if (end < number->end)
        number->end = __max(number->first, end);
    multiply(number, 1, carry);
}
