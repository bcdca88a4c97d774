#!/usr/bin/env python3
"""Prints a C99 program that initializes random types, as static and automatic objects and as
compound literals, and shows every member. The lists leave out braces, have nested designators and
give some members several values.

Usage: initializers.py SEED
"""
import itertools
import random
import sys
from typing import NamedTuple

INTEGERS = {"signed char": 8, "unsigned short": 16, "int": 32, "unsigned": 32, "long": 64}
numbers = itertools.count(1)


class Type(NamedTuple):
    kind: str  # "integer", "pointer", "array" or "struct"
    name: str
    parts: list = []  # of (designator, Type)


def new_struct(depth):
    members, parts = [], []
    for index in range(random.randint(1, 4)):
        if random.random() < 0.4:
            base = random.choice(list(INTEGERS))
            width = random.choice([1, 3, 7, 8, INTEGERS[base] // 2, INTEGERS[base]])
            members.append(f"{base} m{index} : {width};")
            parts.append((f".m{index}", Type("integer", base)))
        else:
            member = new_type(depth - 1)
            members.append(f"{member.name} m{index};")
            parts.append((f".m{index}", member))
        if random.random() < 0.2:
            members.append(f"int : {random.choice([0, 5, 32])};")
    name = f"T{next(numbers)}"
    print(f"typedef struct {{ {' '.join(members)} }} {name};")
    return Type("struct", name, parts)


def new_array(depth):
    element, count, name = new_type(depth - 1), random.randint(1, 3), f"T{next(numbers)}"
    print(f"typedef {element.name} {name}[{count}];")
    return Type("array", name, [(f"[{index}]", element) for index in range(count)])


def new_type(depth):
    if depth > 0 and random.random() < 0.75:
        return random.choice([new_struct, new_struct, new_array])(depth)
    if random.random() < 0.2:
        return Type("pointer", "char *")
    return Type("integer", random.choice(list(INTEGERS)))


def part_at(whole, path):
    for index in path:
        whole = whole.parts[index][1]
    return whole


def following(whole, path):
    """The path of the part that takes the next value, or None after the last."""
    while path and path[-1] + 1 == len(part_at(whole, path[:-1]).parts):
        path = path[:-1]
    return path[:-1] + [path[-1] + 1] if path else None


def designated(whole):
    """A random path, and its designator."""
    path, text = [], ""
    while not path or (whole.parts and random.random() < 0.6):
        path.append(random.randrange(len(whole.parts)))
        step, whole = whole.parts[path[-1]]
        text += step
    return path, f"{text} = "


def initializer(whole):
    if whole.kind == "pointer":
        return random.choice(["0", f"text + {random.randrange(9)}"])
    if whole.kind == "integer":
        return str(random.randint(-200, 200))

    items, path = [], [0]
    for _ in range(random.randint(1, 6)):
        designator = ""
        if path is None or random.random() < 0.3:
            path, designator = designated(whole)
        if random.random() < 0.5:  # leave out the braces
            while part_at(whole, path).parts:
                path = path + [0]
        items.append(designator + initializer(part_at(whole, path)))
        path = following(whole, path)
    return "{" + ", ".join(items) + random.choice(["", ","]) + "}"


def show(whole, name):
    if whole.kind == "pointer":
        return f"show({name} ? {name} - text : -1);"
    if whole.kind == "integer":
        return f"show({name});"
    return " ".join(show(part, name + step) for step, part in whole.parts)


def main(seed):
    random.seed(seed)
    print("#include <stdio.h>\nstatic char text[9];")
    print('static void show(long value) { printf("%ld ", value); }')
    print("static void soil(void)")
    print("{ volatile char stack[9999]; for (int i = 0; i < 9999; i++) stack[i] = 85; }")
    for test in range(30):
        whole = random.choice([new_struct, new_array])(3)
        print(f"static void test{test}(void) {{")
        print(f"    static {whole.name} kept = {initializer(whole)};")
        print(f"    {whole.name} automatic = {initializer(whole)};")
        print(f"    {whole.name} *literal = &({whole.name}){initializer(whole)};")
        rows = Type("array", "", [(f"[{index}]", whole) for index in range(4)])
        print(f"    {whole.name} rows[] = {initializer(rows)};")
        for name in ["kept", "automatic", "(*literal)", "rows[0]"]:
            print(f"    {show(whole, name)}")
        print('    printf("%zu %zu\\n", sizeof kept, sizeof rows);\n}')
    print("int main(void) {", *(f"soil(); test{test}();" for test in range(30)), "}")


if __name__ == "__main__":
    main(sys.argv[1])
