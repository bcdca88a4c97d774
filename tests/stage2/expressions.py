#!/usr/bin/env python3
"""Prints a C program that shows the values and sizes of random expressions over all integer types.
Half have only numbers, so that folding is tested too. None has undefined behaviour, given -fwrapv.

Usage: expressions.py SEED
"""
import random
import sys

TYPES = ["char", "signed char", "unsigned char", "short", "unsigned short", "int", "unsigned",
         "long", "unsigned long"]
OPERATORS = "+ - * / % << >> & | ^".split()
CONDITIONS = "== != < > <= >= && ||".split()


def constant():
    edge = 2 ** random.choice([0, 1, 7, 8, 15, 16, 31, 32, 63, 64])
    value = (edge + random.randint(-2, 1)) % 2**64
    value = random.choice([value, value, random.getrandbits(random.randint(1, 64))])
    spellings = [hex(value), f"0{value:o}"] + [str(value)] * (value < 2**63)
    return random.choice(spellings) + random.choice(["", "", "", "u", "l", "ul"])


def right_operand(operator, operand):
    if operator in ("<<", ">>"):
        return f"({operand} & 31)"
    if operator in ("/", "%"):
        return f"(({operand} & ~1) | 2)"  # neither 0 nor -1
    return operand


def expression(depth, leaf):
    if depth == 0:
        return leaf()
    one, two, three = (expression(random.randrange(depth), leaf) for _ in range(3))
    operator = random.choice(OPERATORS * 2 + CONDITIONS)
    binary = f"({one} {operator} {right_operand(operator, two)})"
    unary = f"({random.choice('+-~!')}{one})"
    cast = f"(({random.choice(TYPES)}){one})"
    return random.choice([binary] * 4 + [unary, f"({one} ? {two} : {three})", cast])


def variable():
    return f"v{random.randrange(len(TYPES))}"


def main(seed):
    random.seed(int(seed))
    print('#include "show.h"\nint main(void) {')
    for index, name in enumerate(TYPES):
        print(f"{name} v{index} = {constant()};")
    for _ in range(150):
        fixed = expression(3, constant)
        varying = expression(3, lambda: random.choice([variable, constant])())
        print(f"SHOW({fixed}), SHOW(sizeof({fixed}));")
        print(f"SHOW({varying}), SHOW(sizeof({varying}));")
        target, operator, step = variable(), random.choice(OPERATORS), random.choice(["++", "--"])
        print(f"SHOW({target} = {constant()}), SHOW({target}{step}), SHOW({step}{target});")
        print(f"SHOW({target} {operator}= {right_operand(operator, varying)}), SHOW({target});")
    print("return 0; }")


if __name__ == "__main__":
    main(*sys.argv[1:])
