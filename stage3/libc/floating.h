/* The two forms of a floating number that the library takes apart. */

/* A long double is significand * 2^(exponent - EXPONENT_BIAS - 63). A subnormal one has the scale
   of exponent 1, but stores 0. EXPONENT_SPECIAL marks an infinity (TOP_BIT alone) or a NaN. */
typedef union {
    long double value;
    struct {
        unsigned long significand;
        unsigned exponent : 15, negative : 1;
    } parts;
} Extended;

enum { EXPONENT_BIAS = 16383, EXPONENT_SPECIAL = 32767 };
#define TOP_BIT (1UL << 63)

/* No long double, and no number halfway between two, has more than 11,515 significant digits.
   MAX_SHIFT is the most bits that one pass can scale by, and the most digits that it can add. */
enum { MAX_DIGITS = 11520, MAX_SHIFT = 59 };

/* The number 0.DIGITS * 10^point. The functions below leave no zero at either end of the digits. */
typedef struct {
    long point;
    int count;
    int truncated; /* whether digits other than zero were dropped after MAX_DIGITS */
    char digits[MAX_DIGITS + MAX_SHIFT];
} Decimal;

#define DIGIT_AT(number, i) ((i) >= 0 && (i) < (number)->count ? (number)->digits[i] : 0)

void __decimal_scale(Decimal *number, long bits); /* multiplies it by 2^bits */
void __decimal_round(Decimal *number, long keep); /* to that many digits; a tie goes to even */
