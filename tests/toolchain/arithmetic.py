"""Writes a C program that prints the results of conversions and operators, to compare compilers.

Usage: arithmetic.py SEED

It covers every pair of arithmetic types, on values picked from the edges of their ranges. Each
expression is computed in a static initializer, from constants in a function, from variables, and
from function results. The last two also print the exception flags.
"""
import itertools
import random
import sys
from fractions import Fraction

pick = random.choice

INTEGERS = {"_Bool": (0, 1)}
for bits, word in [(8, "char"), (16, "short"), (32, "int"), (64, "long")]:
    INTEGERS[f"signed {word}"] = (-2**(bits - 1), 2**(bits - 1) - 1)
    INTEGERS[f"unsigned {word}"] = (0, 2**bits - 1)

# The precision, and the exponents of the least and of the greatest power of two.
REALS = {"float": (24, -149, 127), "double": (53, -1074, 1023), "long double": (64, -16445, 16383)}
SUFFIXES = {"float": "f", "double": "", "long double": "L"}
TYPES = [*INTEGERS, *REALS]
COMPARISONS = ["<", "<=", ">", ">=", "==", "!="]

PRELUDE = r"""#include <fenv.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

/* A long double holds every value of every type. C leaves the sign of a new NaN open. */
static void show(int line, int size, long double value, int flags)
{
    unsigned short parts[5];
    memcpy(parts, &value, sizeof parts);
    if (value != value)
        printf("%d: %d nan %x\n", line, size, flags);
    else
        printf("%d: %d %04x %04x%04x%04x%04x %x\n", line, size,
               parts[4], parts[3], parts[2], parts[1], parts[0], flags);
}

#define FLAGS (FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW | FE_INEXACT)

/* Whether a conversion to an integer raises "inexact" is open too. */
#define AT_RUN_TIME(expression, ignored) { \
    feclearexcept(FE_ALL_EXCEPT); \
    volatile __typeof__(expression) result = expression; \
    int flags = fetestexcept(FLAGS & ~(ignored)); \
    show(__LINE__, sizeof result, result, flags); }

#define CONSTANT(expression) { \
    static __typeof__(expression) result = expression; \
    show(__LINE__, sizeof result, result, 0); \
    show(__LINE__, sizeof result, expression, 0); }
"""


def integer(kind):
    """A value and its spelling."""
    least, most = INTEGERS[kind]
    power = 2**pick([0, 7, 8, 15, 16, 24, 31, 32, 53, 63])
    near_power = pick([1, -1]) * (power + pick([-1, 0, 1]))
    value = pick([least, most, 0, near_power, near_power, random.randint(least, most)])
    if not least <= value <= most:
        return integer(kind)
    return value, f"({kind}){value % 2**64:#x}UL"


def real(kind):
    """A value, or None for one that is not finite, and its spelling."""
    precision, least, most = REALS[kind]
    sign = pick(["", "-"])
    if random.random() < 0.15:
        return None, f"{sign}({kind}){pick(['INFINITY', 'NAN'])}"

    digits = pick([0, 2**(precision - 1), 2**(precision - 1) + 1, 2**precision - 1,
                   random.getrandbits(precision), random.getrandbits(precision)])
    magnitude = pick([0, 1, 7, 8, 16, 31, 32, 63, 64, -precision, random.randint(-70, 70),
                      most + 1, least + precision, least + precision + 2])
    exponent = magnitude - precision
    value = digits * Fraction(2)**exponent * (-1 if sign else 1)
    return value, f"{sign}{digits:#x}p{exponent}{SUFFIXES[kind]}"


def operand(kind):
    return real(kind) if kind in REALS else integer(kind)


def converts(value, source, target):
    """Whether C defines the conversion."""
    if source in INTEGERS or target in REALS or target == "_Bool":
        return True
    least, most = INTEGERS[target]
    return value is not None and least <= int(value) <= most


def integer_operators(a, b):
    """Those that C defines for these values, given that signed overflow wraps."""
    operators = ["+", "-", "*", "&", "|", "^"]
    if b != 0 and not (b == -1 and a < 0):
        operators += ["/", "%"]
    if 0 <= b < 31:
        operators += [">>", "<<"]
    return operators


def case(form, operands, ignored="0"):
    """One line of C. `form` has a {} for each operand, which is a type and a constant."""
    names = "ab"[:len(operands)]
    variables = " ".join(f"{pick(['', 'static '])}volatile {kind} {name} = {constant};"
                         for name, (kind, constant) in zip(names, operands))
    constants = [f"({constant})" for _, constant in operands]
    calls = [f"same{TYPES.index(kind)}({name})" for name, (kind, _) in zip(names, operands)]
    return (f"{{ {variables} CONSTANT({form.format(*constants)})"
            f" AT_RUN_TIME({form.format(*names)}, {ignored})"
            f" AT_RUN_TIME({form.format(*calls)}, {ignored}) }}")


def cases(left, right):
    for _ in range(2):
        value, constant = operand(left)
        if converts(value, left, right):
            yield case(f"({right}){{}}", [(left, constant)],
                       "FE_INEXACT" if right in INTEGERS else "0")

    for _ in range(4 if left in REALS or right in REALS else 2):
        (a, first), (b, second) = operand(left), operand(right)
        both_whole = left in INTEGERS and right in INTEGERS
        operators = integer_operators(a, b) if both_whole else ["+", "-", "*", "/"]
        form = pick([f"{{}} {pick(operators)} {{}}"] * 4 + [
            f"{{}} {pick(COMPARISONS)} {{}}", f"!({{}} {pick(COMPARISONS)} {{}})",
            f"{pick('-+!')}{{}} {pick(['&&', '||'])} {{}}", "{0} ? -{0} : {1}"])
        yield case(form, [(left, first), (right, second)])


def program():
    lines = [PRELUDE]
    lines += [f"static {kind} same{i}({kind} x) {{ return x; }}" for i, kind in enumerate(TYPES)]
    pairs = list(itertools.product(TYPES, TYPES))
    for i, pair in enumerate(pairs):
        lines += [f"static void pair{i}(void)", "{", *cases(*pair), "}"]
    return lines + ["int main(void)", "{", *(f"pair{i}();" for i in range(len(pairs))), "}"]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    print("\n".join(program()))
