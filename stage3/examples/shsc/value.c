/* What the operators do to values. Integers are unsigned words here, so that overflow wraps. */
#include <string.h>

#include "shsc.h"

enum { WORD_BITS = 64 };

typedef enum { LESS, SAME, GREATER, UNORDERED } Order;

Value make_value(Type type, Word word)
{
    Value value;

    value.type = type;
    value.word = word;
    value.data = NULL;
    return value;
}

static Value make_real(double real)
{
    return make_value(TYPE_F64, double_to_bits(real));
}

static Value make_bool(int truth)
{
    return make_value(TYPE_BOOL, truth != 0);
}

int is_integer(Value value)
{
    return value.type == TYPE_BOOL || value.type == TYPE_CHAR || value.type == TYPE_I64;
}

static int is_number(Value value)
{
    return is_integer(value) || value.type == TYPE_F64;
}

int is_text(Value value)
{
    return value.type == TYPE_STRING || value.type == TYPE_INTERP_STR;
}

static int is_true(Value value)
{
    return value.type == TYPE_F64 ? bits_to_double(value.word) != 0 : value.word != 0;
}

Word integer_of(Value value)
{
    if (!is_integer(value))
        fault("expected an integer, found %s", type_names[value.type]);
    return value.word;
}

double real_of(Value value)
{
    if (!is_number(value))
        fault("expected a number, found %s", type_names[value.type]);
    return value.type == TYPE_F64 ? bits_to_double(value.word) : (double)to_signed(value.word);
}

static Order compare_integers(long left, long right)
{
    if (left == right)
        return SAME;
    return left < right ? LESS : GREATER;
}

static Order compare_reals(double left, double right)
{
    if (left < right)
        return LESS;
    if (left > right)
        return GREATER;
    return left == right ? SAME : UNORDERED;
}

static Order compare(Value left, Value right)
{
    if (is_text(left) && is_text(right))
        return compare_integers(strcmp((const char *)left.data, (const char *)right.data), 0);
    if (!is_number(left) || !is_number(right))
        fault("cannot order %s and %s", type_names[left.type], type_names[right.type]);
    if (is_integer(left) && is_integer(right))
        return compare_integers(to_signed(left.word), to_signed(right.word));
    return compare_reals(real_of(left), real_of(right));
}

static int equal(Value left, Value right)
{
    if ((is_number(left) && is_number(right)) || (is_text(left) && is_text(right)))
        return compare(left, right) == SAME;
    if (left.type != right.type || left.word != right.word)
        return 0;
    if (left.type == TYPE_LIST) {
        Cursor lefts = list_elements(left), rights = list_elements(right);
        Word i;

        for (i = 0; i < left.word; i++)
            if (!equal(take_constant(&lefts), take_constant(&rights)))
                return 0;
    }
    return 1;
}

static double real_arithmetic(Operation operation, double left, double right)
{
    if (operation == OP_ADD)
        return left + right;
    if (operation == OP_SUB)
        return left - right;
    if (operation == OP_MUL)
        return left * right;
    if (right == 0)
        fault("division by zero");
    return left / right;
}

static int is_negative(Word word)
{
    return to_signed(word) < 0;
}

/* Divides the magnitudes: C89 does not say how a negative quotient is rounded. */
static Word quotient(Word left, Word right)
{
    Word magnitude;

    if (right == 0)
        fault("division by zero");
    magnitude = (is_negative(left) ? -left : left) / (is_negative(right) ? -right : right);
    return is_negative(left) == is_negative(right) ? magnitude : -magnitude;
}

static Word shift_right(Word word, Word count)
{
    return count < WORD_BITS ? word >> count : 0;
}

static Word integer_arithmetic(Operation operation, Word left, Word right)
{
    switch (operation) {
    case OP_ADD:
        return left + right;
    case OP_SUB:
        return left - right;
    case OP_MUL:
        return left * right;
    case OP_DIV:
        return quotient(left, right);
    case OP_MOD:
        return left - quotient(left, right) * right;
    case OP_BAND:
        return left & right;
    case OP_BOR:
        return left | right;
    case OP_XOR:
        return left ^ right;
    case OP_LSH:
        return right < WORD_BITS ? left << right : 0;
    case OP_RSH:
        return shift_right(left, right);
    default: /* OP_ASR */
        return is_negative(left) ? ~shift_right(~left, right) : shift_right(left, right);
    }
}

/* The left operand is converted first, so that every compiler reports the same fault. */
static Value arithmetic(Operation operation, Value left, Value right)
{
    int takes_reals =
        operation == OP_ADD || operation == OP_SUB || operation == OP_MUL || operation == OP_DIV;

    if (takes_reals && !(is_integer(left) && is_integer(right))) {
        double first = real_of(left);

        return make_real(real_arithmetic(operation, first, real_of(right)));
    } else {
        Word first = integer_of(left);

        return make_value(TYPE_I64, integer_arithmetic(operation, first, integer_of(right)));
    }
}

Value apply_binary(Operation operation, Value left, Value right)
{
    switch (operation) {
    case OP_AND:
        return make_bool(is_true(left) && is_true(right));
    case OP_OR:
        return make_bool(is_true(left) || is_true(right));
    case OP_LT:
        return make_bool(compare(left, right) == LESS);
    case OP_GT:
        return make_bool(compare(left, right) == GREATER);
    case OP_LE:
        return make_bool(compare(left, right) == LESS || equal(left, right));
    case OP_GE:
        return make_bool(compare(left, right) == GREATER || equal(left, right));
    case OP_EQ:
        return make_bool(equal(left, right));
    default:
        return arithmetic(operation, left, right);
    }
}

Value apply_unary(Operation operation, Value value)
{
    switch (operation) {
    case OP_INC:
        return arithmetic(OP_ADD, value, make_value(TYPE_I64, 1));
    case OP_DEC:
        return arithmetic(OP_SUB, value, make_value(TYPE_I64, 1));
    case OP_NEG:
        return is_integer(value) ? make_value(TYPE_I64, -value.word) : make_real(-real_of(value));
    case OP_NOT:
        return make_bool(!is_true(value));
    case OP_INV:
        return make_value(TYPE_I64, ~integer_of(value));
    default: /* OP_MOV */
        return value;
    }
}
