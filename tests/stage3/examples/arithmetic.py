"""Writes a PPCIL program of seeded random arithmetic, and what Python says that it prints.

Usage: arithmetic.py PROGRAM EXPECTED
"""
import math
import operator
import random
import struct
import sys
from pathlib import Path

generator = random.Random(1)
program, expected = [".code"], []


def signed_division(a, b):
    quotient = abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)
    return [quotient, a - quotient * b]


def single(function):
    return lambda a, b: [function(a, b)]


# What each leaves on the stack, from the top down.
OPERATIONS = {
    "ADD": single(operator.add),
    "SUB": single(operator.sub),
    "MUL": single(operator.mul),
    "IMUL": single(operator.mul),
    "DIV": divmod,
    "IDIV": signed_division,
    "AND": single(operator.and_),
    "OR": single(operator.or_),
    "XOR": single(operator.xor),
    "SL": lambda a, b: [a << min(b, 1000)],
    "SR": lambda a, b: [a >> min(b, 1000)],
}


def random_value():
    size = generator.choice([1, 2, 3, 4, 8, 9, 16, 33])
    if generator.randrange(2):
        return generator.randbytes(size)
    return bytes(generator.choice([0, 0, 1, 0x7F, 0x80, 0xFF]) for _ in range(size))


def push(value):
    program.append('PUSHC "' + "".join(f"\\x{byte:02x}" for byte in value) + '"')


def expect(number, size):
    program.extend(["PUSHW print_hex", "CALLC", "POP", "PUSHW 10", "PUSHW putchar", "CALLC", "POP"])
    expected.append((number % 256**size).to_bytes(size, "big").hex())


for mnemonic, function in list(OPERATIONS.items()) * 100:
    first, second = random_value(), random_value()
    signed = mnemonic in ("IMUL", "IDIV")
    if any(second):
        push(second)
        push(first)
        program.append(mnemonic)
        numbers = [int.from_bytes(value, "little", signed=signed) for value in (first, second)]
        for result in function(*numbers):
            expect(result, max(len(first), len(second)))

for _ in range(1000):
    bits = struct.pack("<Q", generator.randrange(0x7FF << 52) >> generator.choice([0, 0, 0, 20]))
    push(bits)
    program.append("SQRT")
    expect(int.from_bytes(struct.pack("<d", math.sqrt(*struct.unpack("<d", bits))), "little"), 8)

Path(sys.argv[1]).write_text("\n".join([*program, "EOF", ""]))
Path(sys.argv[2]).write_text("\n".join([*expected, ""]))
