/* Integer instructions, a byte at a time, since a value may have any size. */
#include <string.h>

#include "ppcil.h"

/* The operands, a popped first, and their size. Every number below has that many bytes. */
static Byte a[MAX_INTEGER_SIZE], b[MAX_INTEGER_SIZE];
static size_t size;

static void set_size(size_t bytes)
{
    if (bytes > MAX_INTEGER_SIZE)
        fault("an integer has more than %d bytes", MAX_INTEGER_SIZE);
    size = bytes;
}

static void pop_operand(void)
{
    set_size(top().size);
    memcpy(a, pop().bytes, size);
}

static void pop_operands(Signedness signedness)
{
    Span first = pop();
    Span second = pop();

    set_size(first.size > second.size ? first.size : second.size);
    widen(a, size, first, signedness);
    widen(b, size, second, signedness);
}

static int is_negative(const Byte *number)
{
    return number[size - 1] >> 7;
}

static int is_zero(const Byte *number)
{
    size_t i;

    for (i = 0; i < size; i++)
        if (number[i])
            return 0;
    return 1;
}

/* Negative, zero or positive as left is below, equal to or above right. */
static int compare(const Byte *left, const Byte *right, Signedness signedness)
{
    size_t i = size - 1;

    if (signedness == SIGNED && is_negative(left) != is_negative(right))
        return is_negative(left) ? -1 : 1;

    while (i > 0 && left[i] == right[i])
        i--;
    return left[i] - right[i];
}

/* sum += addend * factor * 256^place, where factor is at most 255 */
static void add_multiple(Byte *sum, const Byte *addend, Word factor, size_t place)
{
    Word carry = 0;
    size_t i;

    for (i = place; i < size; i++, carry >>= 8) {
        carry += sum[i] + addend[i - place] * factor;
        sum[i] = (Byte)carry;
    }
}

static void invert(Byte *number)
{
    size_t i;

    for (i = 0; i < size; i++)
        number[i] ^= 0xff;
}

static void increment(Byte *number)
{
    size_t i = 0;

    while (i < size && ++number[i] == 0)
        i++;
}

static void negate(Byte *number)
{
    invert(number);
    increment(number);
}

/* x - y is ~(~x + y). */
static void subtract(Byte *difference, const Byte *subtrahend)
{
    invert(difference);
    add_multiple(difference, subtrahend, 1, 0);
    invert(difference);
}

static void multiply(void)
{
    Byte product[MAX_INTEGER_SIZE];
    size_t i;

    memset(product, 0, size);
    for (i = 0; i < size; i++)
        add_multiple(product, a, b[i], i);
    memcpy(a, product, size);
}

/* Shifts left by one, with the carry coming in. Returns the bit that goes out. */
static int rotate_left(Byte *number, int carry)
{
    size_t i;

    for (i = 0; i < size; i++, carry >>= 8) {
        carry |= number[i] << 1;
        number[i] = (Byte)carry;
    }
    return carry;
}

/* Long division: a's bits move into the remainder, and the quotient's take their place. */
static void divide(Signedness signedness)
{
    Byte remainder[MAX_INTEGER_SIZE];
    int a_is_negative = signedness == SIGNED && is_negative(a);
    int b_is_negative = signedness == SIGNED && is_negative(b);
    size_t bit;

    if (is_zero(b))
        fault("division by zero");
    if (a_is_negative)
        negate(a);
    if (b_is_negative)
        negate(b);

    memset(remainder, 0, size);
    for (bit = 0; bit < 8 * size; bit++) {
        rotate_left(remainder, rotate_left(a, 0));
        if (compare(remainder, b, UNSIGNED) >= 0) {
            subtract(remainder, b);
            a[0] |= 1;
        }
    }

    if (a_is_negative != b_is_negative)
        negate(a);
    if (a_is_negative)
        negate(remainder);
    push_bytes(remainder, size);
}

static void shift(Opcode opcode)
{
    Byte shifted[MAX_INTEGER_SIZE];
    size_t bits = 8 * size, count = 0, to, i;

    /* A count of at least all the bits need not be read to its end. */
    for (i = size; i > 0 && count < bits; i--)
        count = count << 8 | b[i - 1];

    memset(shifted, 0, size);
    for (to = 0; to < bits; to++) {
        size_t from = opcode == OP_SL ? to - count : to + count; /* below 0 wraps out of range */

        if (from < bits && ((a[from / 8] >> (from % 8)) & 1))
            shifted[to / 8] |= (Byte)(1 << (to % 8));
    }
    memcpy(a, shifted, size);
}

static void combine_bits(Opcode opcode)
{
    size_t i;

    for (i = 0; i < size; i++) {
        if (opcode == OP_AND)
            a[i] &= b[i];
        else if (opcode == OP_OR)
            a[i] |= b[i];
        else
            a[i] ^= b[i];
    }
}

static void unary(Opcode opcode)
{
    pop_operand();
    if (opcode == OP_NEG) {
        negate(a);
    } else if (opcode == OP_NOT) {
        invert(a);
    } else if (opcode == OP_INC) {
        increment(a);
    } else { /* x - 1 is ~-x. */
        negate(a);
        invert(a);
    }
}

static void binary(Opcode opcode)
{
    Signedness signedness = opcode == OP_IMUL || opcode == OP_IDIV ? SIGNED : UNSIGNED;

    pop_operands(signedness);
    if (opcode == OP_ADD)
        add_multiple(a, b, 1, 0);
    else if (opcode == OP_SUB)
        subtract(a, b);
    else if (opcode == OP_MUL || opcode == OP_IMUL)
        multiply();
    else if (opcode == OP_DIV || opcode == OP_IDIV)
        divide(signedness);
    else if (opcode == OP_SL || opcode == OP_SR)
        shift(opcode);
    else
        combine_bits(opcode);
}

void integer_instruction(Opcode opcode)
{
    if (opcode == OP_NEG || opcode == OP_NOT || opcode == OP_INC || opcode == OP_DEC)
        unary(opcode);
    else
        binary(opcode);
    push_bytes(a, size);
}

int pop_condition(Opcode opcode)
{
    int is_signed = opcode == OP_JL || opcode == OP_JG || opcode == OP_JLE || opcode == OP_JGE;
    Signedness signedness = is_signed ? SIGNED : UNSIGNED;
    int order;

    if (opcode == OP_JMP)
        return 1;
    if (opcode == OP_JZ || opcode == OP_JNZ) {
        pop_operand();
        return opcode == OP_JZ ? is_zero(a) : !is_zero(a);
    }

    pop_operands(signedness);
    order = compare(a, b, signedness);
    if (opcode == OP_JEQ)
        return order == 0;
    if (opcode == OP_JNE)
        return order != 0;
    if (opcode == OP_JL || opcode == OP_JLU)
        return order < 0;
    if (opcode == OP_JG || opcode == OP_JGU)
        return order > 0;
    if (opcode == OP_JLE || opcode == OP_JLEU)
        return order <= 0;
    return order >= 0;
}
