#!/usr/bin/env python3
"""Fails unless each hexadecimal number in minic's code generator is what GNU as makes of the
comment beside it.

Usage: check_instructions.py X86_B
"""
import re
import subprocess
import sys
import tempfile

# What stands for each placeholder, and the bytes that then follow the instruction's own.
OPERANDS = {"N": ("0x11223344", "44332211"), "Q": ("0x1122334455667788", "8877665544332211"),
            "L": ("elsewhere", "00000000")}


def assemble(text):
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["as", "-o", f"{folder}/code"], input=f".intel_syntax noprefix\n{text}\n",
                       text=True, check=True)
        subprocess.run(["objcopy", "-O", "binary", "-j", ".text", f"{folder}/code"], check=True)
        with open(f"{folder}/code", "rb") as file:
            return file.read().hex()


def main(path):
    with open(path, encoding="utf-8") as file:
        instructions = re.findall(r"0x(\w+).*?(?:/\* (.*) \*/)?$", file.read(), re.MULTILINE)
    for code, text in instructions:
        for letter, (operand, following) in OPERANDS.items():
            if letter in text:
                code, text = code + following, text.replace(letter, operand)
        if assemble(text) != code:
            sys.exit(f"{code} is not '{text}'")
    print(len(instructions), "agree")


if __name__ == "__main__":
    main(*sys.argv[1:])
