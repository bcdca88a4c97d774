/* Exact decimal arithmetic, as done on paper: all that strtod and printf need to round right. */

/* No long double, and no number halfway between two, has more than 11,515 significant digits.
   They start at ORIGIN, which leaves room on the left for all that scaling can add. */
enum { MAX_DIGITS = 11520, ORIGIN = 20000 };

/* The digits from first to before end, of which the first is not 0. The decimal point stands
   before the index `point`, which may lie far outside them. */
typedef struct {
    long first, end, point;
    char digits[ORIGIN + MAX_DIGITS];
} Decimal;

#define DIGIT_AT(number, i)                                                                        \
    ((i) >= (number)->first && (i) < (number)->end ? (number)->digits[i] : 0)

/* Multiplies by a factor of at most ULONG_MAX / 10, with a carry into the last digit. It leaves no
   zero at the end of the digits. */
static void multiply(Decimal *number, unsigned long factor, unsigned long carry)
{
    long i;
    for (i = number->end - 1; i >= number->first || carry > 0; i--) {
        unsigned long sum = (i >= number->first ? number->digits[i] * factor : 0) + carry;
        carry = sum / 10;
        number->digits[i] = (char)(sum - carry * 10);
    }
    number->first = i + 1;
    while (number->end > number->first && number->digits[number->end - 1] == 0)
        number->end--;
}

/* Multiplies by 2^bits. To halve a number is to multiply it by 5 and move its point. */
static void scale(Decimal *number, long bits)
{
    long left = labs(bits), base = bits < 0 ? 5 : 2;
    number->point += MIN(bits, 0);
    while (left > 0) {
        unsigned long factor = 1;
        for (; left > 0 && factor <= ULONG_MAX / 10 / 5; left--)
            factor *= base;
        multiply(number, factor, 0);
    }
}

/* Makes the number whole * 2^bits. Zero has its point where a number of one digit would. */
static void set_decimal(Decimal *number, unsigned long whole, long bits)
{
    number->first = number->end = ORIGIN;
    number->point = ORIGIN + (whole == 0);
    if (whole == 0)
        return;
    for (; whole % 2 == 0; whole /= 2) /* so that there is less to scale */
        bits++;
    multiply(number, 1, whole);
    scale(number, bits);
}

/* Whether dropping the digits from this index on must raise the others. A tie goes to even. */
static int rounds_up(const Decimal *number, long end)
{
    int dropped = DIGIT_AT(number, end), is_odd = DIGIT_AT(number, end - 1) % 2;
    return dropped > 5 || (dropped == 5 && (end + 1 < number->end || is_odd));
}
