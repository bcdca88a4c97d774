#!/usr/bin/env python3
"""Decodes a hex source without our tools, and checks its comments against objdump.

Usage: check_hex.py SOURCE BINARY

Fails unless the source gives BINARY, the ELF header holds its size, and each line with bytes says
`data` or names the one instruction that objdump finds there, after the right offset if it has one.
"""
import re
import subprocess
import sys
import tempfile

BASE = 0x400000
WIDTH = {"&": 4, "%": 4, "!": 1, ".": 1}
STRING_FORMS = {"lods al": "lodsb", "lods eax": "lodsd", "stos al": "stosb", "stos ax": "stosw",
                "stos eax": "stosd", "rep movs": "rep movsb", "repz cmps": "repe cmpsb"}


def decode(lines, names):
    """One pass. Returns the bytes and, for each line that has some: number, start, end of the
    part before any text, and comment."""
    image, rows = bytearray(), []
    for number, line in enumerate(lines, 1):
        code, _, comment = line.partition("#")
        start, text_start = len(image), None
        for item in re.findall(r'"[^"]*"|\S+', code):
            kind, name = item[0], item[1:]
            if kind == '"':
                text_start = len(image) if text_start is None else text_start
                image += name[:-1].encode()
            elif kind == ":":
                names[name] = BASE + len(image)
            elif kind == "=":
                names[name] = int.from_bytes(image[-4:], "little")
                del image[-4:]
            elif kind in WIDTH:
                value = names.get(name, 0) - (BASE + len(image) + WIDTH[kind] if kind in "%." else 0)
                image += (value % 256 ** WIDTH[kind]).to_bytes(WIDTH[kind], "little")
            else:
                image += bytes.fromhex(item)
        if len(image) > start:
            rows.append((number, start, len(image) if text_start is None else text_start, comment))
    return bytes(image), rows


def disassemble(code, base):
    """Maps each offset to the length and the text of the instruction there."""
    with tempfile.NamedTemporaryFile() as file:
        file.write(code)
        file.flush()
        listing = subprocess.check_output(
            ["objdump", "-Dz", "-b", "binary", "-m", "i386:x86-64", "-M", "intel", "--insn-width=15",
             f"--adjust-vma={base}", file.name], text=True)
    return {int(address, 16) - base: (len(octets.split()), text) for address, octets, text
            in re.findall(r"^ *(\w+):\t(.*)\t(.*)$", listing, re.MULTILINE)}


def from_objdump(text):
    text, _, target = text.lower().replace(" ptr", "").partition("#")
    text = re.sub(r"rip\+\w+", target.strip(), text).replace("*1", "")
    text = " ".join(re.sub(r",?\w+ [de]s:\[r[sd]i\],?", "", text).split())
    return STRING_FORMS.get(text, text)


def meaning(text, names):
    """The mnemonic, then for each operand: stated size, whether it is memory, registers, number."""
    text = re.sub(r"'(.)'", lambda match: str(ord(match[1])), text.strip())
    mnemonic, _, rest = text.partition(" ")
    operands = []
    for operand in filter(None, rest.split(",")):
        size, operand = re.fullmatch(r"\s*(?:(byte|[dq]?word) )?(.*?)\s*", operand).groups()
        registers, number = [], 0
        for sign, term in re.findall(r"([+-]?)([\w*]+)", operand):
            if term in names or term[0].isdigit():
                number += (names[term] if term in names else int(term, 0)) * (-1 if sign == "-" else 1)
            else:
                registers.append(term)
        operands.append((size, "[" in operand, registers, number % 2**32))
    return mnemonic, operands


def agree(claimed, found):
    return claimed[0] == found[0] and len(claimed[1]) == len(found[1]) and all(
        ours[0] in (None, theirs[0]) and ours[1:] == theirs[1:]
        for ours, theirs in zip(claimed[1], found[1]))


def faults(source, binary):
    with open(source, encoding="utf-8") as file:
        lines = file.readlines()
    names = {}
    decode(lines, names)
    image, rows = decode(lines, names)
    with open(binary, "rb") as file:
        if file.read() != image:
            yield f"{source}: does not give {binary}"
    if image[0x60:0x70] != len(image).to_bytes(8, "little") * 2:
        yield f"{source}: the program header should give the size {len(image):#x}"

    code, claims = bytearray(b"\x90" * len(image)), []
    for number, start, end, comment in rows:
        claim = comment.partition(" ; ")[0].strip()
        if not names:
            offset, _, claim = claim.partition("  ")
            if offset != f"{start:03x}":
                yield f"{source}:{number}: the offset is {start:03x}"
        if claim != "data":
            code[start:end] = image[start:end]
            claims.append((number, start, end, claim))
    listing = disassemble(code, BASE if names else 0)
    for number, start, end, claim in claims:
        length, text = listing.get(start, (0, "nothing"))
        if length != end - start or not agree(meaning(claim, names), meaning(from_objdump(text), {})):
            yield f"{source}:{number}: says `{claim}`, objdump reads `{text}`"


if __name__ == "__main__":
    sys.exit("\n".join(faults(*sys.argv[1:])) or 0)
