#!/usr/bin/env python3
"""macros.py conditions|calls SEED: prints a random input for a preprocessor."""
import random
import sys

CONSTANTS = """0 1 2 7 63 0u 1U 3l 010 'a' '\\377' L'b' 2147483647 2147483648 0x7fffffff 0x80000000
    0xffffffff 4294967296 9223372036854775807 0x8000000000000000 18446744073709551615u unknown
    defined(unknown) defined(__LINE__)""".split()
OPERATORS = "+ - * & | ^ < > <= >= == != && ||".split()


def expression(depth):
    if depth == 0:
        return random.choice(CONSTANTS)
    a, b, c = (expression(random.randrange(depth)) for _ in range(3))
    return random.choice([
        f"{a} {random.choice(OPERATORS)} {b}",
        f"({a} {random.choice(OPERATORS)} {b})",
        f"{random.choice('+-~!')} {a}",
        f"({a} ? {b} : {c})",
        f"(({a}) {random.choice('/%')} (({b}) | 1))",
        f"(({a}) {random.choice(['<<', '>>'])} (({b}) & 63))",
    ])


def conditions():
    """Shows the sign of each expression's type, and eight bits of its value."""
    for number in range(500):
        value = expression(4)
        print(f"#if 0 * ({value}) - 1 < 0\nsigned_{number}\n#endif")
        for bit in 0, 1, 7, 30, 31, 32, 62, 63:
            print(f"#if ({value}) >> {bit} & 1\nbit_{number}_{bit}\n#endif")


def tokens(arity, parameters, depth):
    """A balanced sequence of tokens, in which each call has the right number of arguments."""
    result = []
    for _ in range(random.randrange(4)):
        name = random.choice(list(arity))
        choices = ["x", "1", "+", '"a\\n"', name, *parameters, *parameters]
        if parameters:
            first, second = random.choice(parameters), random.choice(parameters)
            choices += [f"#{first}", f"JOIN(y {first} y, z {second})", f"JOIN(, {first})"]
        if depth:
            choices += 3 * [f"{name}({tokens(arity, parameters, depth - 1)})"]
        result.append(random.choice(choices))
    return " ".join(result)


def calls():
    """Macros that call each other and themselves. Each result is shown as a string too."""
    print("#define JOIN(a, b) a ## b\n#define TEXT(...) #__VA_ARGS__")
    print("#define SHOW(...) TEXT(__VA_ARGS__)")
    for group in range(200):
        arity = {f"m{group}_{i}": random.randrange(2) for i in range(4)}
        for name, count in arity.items():
            print(f"#define {name}{'(p)' * count} {tokens(arity, ['p'] * count, 2)}")
        use = tokens(arity, [], 2)
        print(f"{use} ;\nSHOW({use}) ;")


if __name__ == "__main__":
    random.seed(int(sys.argv[2]))
    {"conditions": conditions, "calls": calls}[sys.argv[1]]()
