#!/usr/bin/env python3
"""Assembles every instruction macro with asm and with GNU as, over all registers and some edge
values, and fails unless objdump reads the same instructions in both.

Usage: check_macros.py ASM X86_ASM
"""
import itertools
import os
import re
import subprocess
import sys
import tempfile

LEGACY = ["ax", "cx", "dx", "bx", "sp", "bp", "si", "di"]
R64 = ["r" + name for name in LEGACY] + [f"r{n}" for n in range(8, 16)]
R32 = dict(zip(R64, ["e" + name for name in LEGACY] + [f"r{n}d" for n in range(8, 16)]))
R8 = dict(zip(R64, "al cl dl bl spl bpl sil dil".split() + [f"r{n}b" for n in range(8, 16)]))
CONDITIONS = {"overflow": "o", "below": "b", "above_equal": "ae", "equal": "e", "not_equal": "ne",
              "below_equal": "be", "above": "a", "negative": "s", "not_negative": "ns", "less": "l",
              "greater_equal": "ge", "less_equal": "le", "greater": "g"}
CHOICES = {"target": R64, "source": R64, "base": R64, "offset": [-2**31, 0, 2**31 - 1],
           "value": [-2**31, -1, 0, 2**31 - 1], "count": [0, 2, 31], "address": [-300, 300],
           "condition": list(CONDITIONS)}
HELPERS = ("encode_", "in_range", "signed32")

# The rest are their name, less a suffix, and their operands in order.
FORMS = {
    "lea": "lea {target}, {memory}", "load": "mov {target}, {memory}",
    "load32": "mov {target32}, {memory}",
    "load_byte": "movzx {target32}, byte ptr {memory}", "store": "mov {memory}, {source}",
    "store32": "mov {memory}, {source32}", "store_byte": "mov {memory}, {source8}",
    "add32_load": "add {target32}, {memory}",
    "get": "mov {target}, [rip + {address} - 7]", "put": "mov [rip + {address} - 7], {source}",
    "jump_if": "j{suffix} . + {address}", "set_if": "set{suffix} {target8}",
    "mov_imm64": "movabs {target}, {value}",
    "rep_movsb": "rep movsb", "rep_stosb": "rep stosb", "repe_cmpsb": "repe cmpsb",
}


def reference(name, values):
    if name in FORMS:
        fields = dict(values, memory=f"[{values.get('base')} + {values.get('offset')}]",
                      suffix=CONDITIONS.get(values.get("condition")))
        for role in {"target", "source"} & set(values):
            fields[role + "32"], fields[role + "8"] = R32[values[role]], R8[values[role]]
        return FORMS[name].format(**fields)
    operands = [f". + {value}" if role == "address" else str(R32.get(value, value) if "32" in name else value)
                for role, value in values.items()]
    return re.sub(r"32|_.*", "", name) + " " + ", ".join(operands + ["cl"] * name.endswith("_cl"))


def instructions(path):
    """objdump's reading, without what differs between equal encodings."""
    listing = subprocess.check_output(["objdump", "-D", "-b", "binary", "-m", "i386:x86-64", "-M", "intel",
                                       "--no-show-raw-insn", path], text=True)
    for address, text in re.findall(r"^ *(\w+):\t([^#\n]*)", listing, re.MULTILINE):
        words = re.sub(r"^rex |\+0x0(?=\])", "", text).replace(",", " ").split()
        if re.fullmatch(r"(j\w+|call) 0x\w+", " ".join(words)):
            words[1] = (int(words[1], 16) - int(address, 16)) % 2**64
        if words[0] == "xchg":
            words = ["nop"] if words[1] == words[2] else sorted(words)
        yield words


def main(asm, macros):
    with open(macros, encoding="utf-8") as file:
        headers = re.findall(r"^macro (\w+)([^{]*)", file.read(), re.MULTILINE)
    ours, theirs = [], []
    for name, parameters in headers:
        if not name.startswith(HELPERS):
            roles = parameters.replace(",", " ").split()
            for choice in itertools.product(*(CHOICES[role] for role in roles)):
                values = dict(zip(roles, choice))
                ours.append(name + " " + ", ".join(
                    f"$ + {value}" if role == "address" else str(value) for role, value in values.items()))
                theirs.append(reference(name, values))
    with tempfile.TemporaryDirectory() as folder:
        with open(f"{folder}/ours.asm", "w", encoding="utf-8") as file:
            print(f'include "{os.path.abspath(macros)}"', *ours, sep="\n", file=file)
        subprocess.run([asm, f"{folder}/ours.asm", f"{folder}/ours"], check=True)
        subprocess.run(["as", "-o", f"{folder}/theirs"], text=True, check=True,
                       input="\n".join([".intel_syntax noprefix", *theirs, ""]))
        subprocess.run(["objcopy", "-O", "binary", "-j", ".text", f"{folder}/theirs"], check=True)
        code = itertools.islice(instructions(f"{folder}/ours"), len(ours))  # strings follow it
        for line, found, expected in itertools.zip_longest(ours, code, instructions(f"{folder}/theirs")):
            if found != expected or found is None:
                sys.exit(f"{line}: gives {found}, not {expected}")
    print(len(ours), "instructions agree")


if __name__ == "__main__":
    main(*sys.argv[1:])
