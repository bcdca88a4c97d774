#!/usr/bin/env python3
"""Prints a C program in which values wait while others are computed: objects reached in many ways,
calls, side effects and copies of structs, within statements of every kind.

Its behaviour is defined, given -fwrapv. Within an expression, only the `written` structs change,
and each of those is named at most once.

Usage: programs.py SEED
"""
import itertools
import random
import sys

from expressions import CONDITIONS, OPERATORS, TYPES, constant, right_operand

READ = ["shared[0]", "shared[1]", "local", "(*given)", "kept"]
WRITTEN = 12
unwritten = []
labels = itertools.count()


def one_of(*makers):
    return random.choice(makers)()


def variable():
    return f"v{random.randrange(len(TYPES))}"


def member():
    return f"m{random.randrange(len(TYPES))}"


def cast():
    return f"({random.choice(TYPES)})"


def pointer(whole, depth):
    """Leads to this struct."""
    if depth <= 0:
        return f"(&{whole})"
    inner = pointer(whole, depth - 1)
    return one_of(
        lambda: inner,
        lambda: f"same({inner})",
        lambda: f"({value(depth - 1)}, {inner})",
        lambda: f"({value(depth - 1)} * 0 + {inner})",
        lambda: f"({inner} + 1 - {cast()}1)",
        lambda: f"(one ? {inner} : 0)",
        lambda: f"(&{inner}[0])",
        lambda: f"(&*{inner})",
        lambda: f"((struct whole *)((char *)&{inner}->m3 - (long)&((struct whole *)0)->m3))")


def field(depth):
    return one_of(
        member,
        lambda: f"row[{value(depth - 1)} & 3]",
        lambda: f"parts[{value(depth - 1)} & 1].{random.choice(['x', 'y'])}")


def place(whole, depth):
    """An integer within this struct."""
    return one_of(
        lambda: f"{whole}.{field(depth)}",
        lambda: f"{pointer(whole, depth)}->{field(depth)}",
        lambda: f"({value(depth - 1)} & 3)[{pointer(whole, depth)}->row]",
        lambda: f"(*({pointer(whole, depth)}->row + ({value(depth - 1)} & 3)))")


def struct_value(depth):
    whole = random.choice(READ)
    if depth <= 0:
        return whole

    def assignment():
        if not unwritten:
            return whole
        return f"(*{pointer(unwritten.pop(), depth)} = {struct_value(depth - 1)})"

    return one_of(
        lambda: f"(*{pointer(whole, depth)})",
        lambda: f"({value(depth - 1)}, {whole})",
        lambda: f"({value(depth - 1)} ? {struct_value(depth - 1)} : {struct_value(depth - 1)})",
        assignment)


def change(target, depth):
    operator, step = random.choice(OPERATORS), random.choice(["++", "--"])
    return one_of(
        lambda: f"({target} = {value(depth)})",
        lambda: f"({target}{step})",
        lambda: f"({step}{target})",
        lambda: f"({target} {operator}= {right_operand(operator, value(depth))})")


def value(depth):
    if depth <= 0:
        return one_of(constant, variable, lambda: f"{random.choice(READ)}.{member()}")
    operator = random.choice(OPERATORS * 2 + CONDITIONS)
    callee = f"mix{random.randrange(3)}"

    def less():
        return value(random.randrange(depth))

    def binary():
        return f"({less()} {operator} {right_operand(operator, less())})"

    def two_pointers():
        left = pointer(READ[0], depth)
        return f"({left} {random.choice(['-', '<', '>=', '=='])} {pointer(READ[1], depth)})"

    return one_of(
        binary, binary, binary,
        lambda: f"({random.choice('+-~!')}{less()})",
        lambda: f"({cast()}{less()})",
        lambda: f"({less()} ? {less()} : {less()})",
        lambda: f"({less()}, {less()})",
        lambda: f"sizeof({less()})",
        lambda: place(random.choice(READ), depth),
        lambda: f"{struct_value(depth - 1)}.{member()}",
        lambda: change(place(unwritten.pop(), depth), depth - 1) if unwritten else less(),
        lambda: f"{callee}({less()}, {less()}, {less()})",
        lambda: f"({less()} ? {callee} : &{callee})({less()}, {less()}, {less()})",
        two_pointers)


def full(maker=lambda: value(3)):
    """A full expression, in which each of the written structs may be used again."""
    unwritten[:] = [f"written[{index}]" for index in range(WRITTEN)]
    return maker()


def simple_statement(jumps):
    target = one_of(variable, lambda: full(lambda: place(random.choice(READ), 0)))
    return one_of(
        lambda: f"SHOW({full()});",
        lambda: f"SHOW({full(lambda: change(target, 3))});",
        lambda: f"{{ {random.choice(TYPES)} fresh = {full()}; SHOW(fresh); }}",
        lambda: f"{random.choice(READ)} = {full(lambda: struct_value(2))};",
        lambda: f"if ({full()} & 1) {random.choice(['SHOW(1)', *jumps])}; else SHOW(2);")


def statement(depth, jumps=()):
    if depth == 0:
        return simple_statement(jumps)

    def body(*more):
        inner = (statement(random.randrange(depth), jumps + more) for _ in range(3))
        return "{\n" + "\n".join(inner) + "\n}"

    count, label = f"count{depth}", f"label{next(labels)}"
    return one_of(
        lambda: f"if ({full()}) {body()} else {body()}",
        lambda: f"{body('goto ' + label)} {label}:;",
        lambda: f"for ({count} = 0; {count} < 3; {count}++) {body('break', 'continue')}",
        lambda: f"{count} = 2; while ({count}-- && {full()}) {body('break', 'continue')}",
        lambda: f"{count} = 2; do {body('break', 'continue')} while (--{count});",
        lambda: (f"switch ({full()} % 3) {{ case 1: {body('break')} default: {body('break')} "
                 f"case -1: {body('break')} }}"))


def initializer():
    members = "".join(constant() + ", " for _ in TYPES)
    return "{" + members + f"{{{constant()}}}, {{{{1, {constant()}}}}}}}"


def print_declarations():
    members = [f"{name} m{index};" for index, name in enumerate(random.sample(TYPES, len(TYPES)))]
    print('#include "show.h"\nstruct whole {', *members, random.choice(TYPES), "row[4];",
          "struct {", random.choice(TYPES), "x;", random.choice(TYPES), "y; } parts[2]; };")
    print(f"struct whole shared[3] = {{{initializer()}, {initializer()}}}, written[{WRITTEN}];")
    print("int one = 1;\nstruct whole *same(struct whole *given) { return given; }")
    for index in range(3):
        result, a, b, c = random.choices(TYPES, k=4)
        print(f"{result} mix{index}({a} a, {b} b, {c} c) {{ return a * 3 + b * 5 - c; }}")


def print_run():
    parameters = ", ".join(f"{name} v{index}" for index, name in enumerate(TYPES))
    print("void run(struct whole *given,", parameters, ") {")
    print(f"static struct whole kept = {initializer()};")
    print("struct whole local = kept;\nint count1, count2;")
    for _ in range(12):
        print(statement(random.randrange(3)))

    fields = [*(f"m{index}" for index in range(len(TYPES))), "row[1]", "parts[1].y"]
    print(f"for (count1 = 0; count1 < {WRITTEN}; count1++)")
    print("SHOW(" + " + ".join(f"written[count1].{name}" for name in fields) + ");\n}")


def main(seed):
    random.seed(int(seed))
    print_declarations()
    print_run()
    arguments = ", ".join(constant() for _ in TYPES)
    print("int main(void) { run(&shared[2],", arguments, "); return 0; }")


if __name__ == "__main__":
    main(*sys.argv[1:])
