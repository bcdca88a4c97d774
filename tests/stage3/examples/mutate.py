"""Damages sample programs, as bytecode and as text, and checks what the builds of a machine do.

No build may crash, all must behave alike, and what dis accepts must assemble to the same bytes.

Usage: mutate.py BUILD... -- TEXT...     (in a scratch directory; SEED and MUTANTS may be set)
"""
import os
import random
import re
import subprocess
import sys
from pathlib import Path

LOOP_SECONDS = 0.5  # a mutant may well loop for ever
HANG_SECONDS = 60

split = sys.argv.index("--")
builds, texts = sys.argv[1:split], sys.argv[split + 1:]
generator = random.Random(int(os.environ.get("SEED", 1)))


def mutate(data):
    data = bytearray(data)
    for _ in range(generator.choice([1, 1, 2, 4])):
        place, kind = generator.randrange(len(data)), generator.randrange(10)
        if kind < 4:
            data[place] ^= 1 << generator.randrange(8)
        elif kind < 8:
            data[place] = generator.choice(data)
        elif kind < 9:
            data[place] = generator.choice([0, 0x7F, 0x80, 0xFF])
        else:
            del data[place]
    return data


def outcome(arguments, seconds=HANG_SECONDS):
    """The status, output and errors, on which all the builds must agree."""
    outcomes = set()
    for build in builds:
        result = subprocess.run([build, *arguments], input=b"6\n", capture_output=True,
                                timeout=seconds, check=False)
        assert result.returncode >= 0, result
        assert re.fullmatch(rb"(mutant[:.].*\n)*", result.stderr), result
        outcomes.add((result.returncode, result.stdout, result.stderr))
    assert len(outcomes) == 1, outcomes
    return outcomes.pop()


def assemble(text):
    subprocess.run([builds[0], "asm", text, "assembled"], check=True)
    return Path("assembled").read_bytes()


def try_bytecode(bytecode):
    """Returns whether the file was well formed."""
    Path("mutant").write_bytes(bytecode)
    status, listing, errors = outcome(["dis", "mutant"])
    if status != 0:
        assert status == 1 and b": offset 0x" in errors, errors
        return False
    Path("listing").write_bytes(listing)
    assert assemble("listing") == bytecode, listing
    try:
        outcome(["run", "mutant"], LOOP_SECONDS)
    except subprocess.TimeoutExpired:
        pass
    return True


def try_text(text):
    Path("mutant").write_bytes(text)
    status, _, errors = outcome(["asm", "mutant", "assembled"])
    assert status == 0 or (status == 1 and re.match(rb"mutant:\d+: ", errors)), errors


verdicts = set()
for path in texts:
    original = assemble(path)
    for _ in range(int(os.environ.get("MUTANTS", 25))):
        verdicts.add(try_bytecode(mutate(original)))
        try_text(mutate(Path(path).read_bytes()))
assert verdicts == {False, True}, "the mutants should include good files and bad ones"
