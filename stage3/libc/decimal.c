/* Exact decimal arithmetic, as done on paper: all that strtod and printf need to round right. */
#include "library.h"

/* What one pass over the digits can scale by: ten times 2^60 still fits in an unsigned long. */
enum { MAX_PASS_BITS = 60 };

int __digit_at(const Decimal *number, long index)
{
    if (index < number->first || index >= number->end)
        return 0;
    return number->digits[index];
}

static void drop_outer_zeros(Decimal *number)
{
    while (number->first < number->end && number->digits[number->first] == 0)
        number->first++;
    while (number->end > number->first && number->digits[number->end - 1] == 0)
        number->end--;
}

/* Multiplies by a factor, and adds the carry to the last digit. */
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
    drop_outer_zeros(number);
}

/* Divides by 2^bits, as long division. That adds as many digits at the end. So each digit of the
   quotient is written that far to the left, where there is room, and the point moves with them. */
static void halve(Decimal *number, long bits)
{
    unsigned long rest = 0;
    long i;
    for (i = number->first; i < number->end + bits; i++) {
        rest = 10 * rest + (i < number->end ? number->digits[i] : 0);
        number->digits[i - bits] = (char)(rest >> bits);
        rest &= (1UL << bits) - 1;
    }

    number->first -= bits;
    number->point -= bits;
    drop_outer_zeros(number);
}

void __scale(Decimal *number, long bits)
{
    while (bits != 0) {
        long pass = __clamp(bits, MAX_PASS_BITS);
        if (pass > 0)
            multiply(number, 1UL << pass, 0);
        else
            halve(number, -pass);
        bits -= pass;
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
