"""Feeds c89 damaged copies of C files. It must accept each, or refuse it with a diagnostic.

Usage: fuzz.py C89 SEED COUNT FILE.c...

Each input that fails is kept in the working directory as failure-N.c.
"""
import os
import random
import re
import subprocess
import sys

TOKEN = re.compile(rb"""/\*.*?\*/|"(?:\\.|[^"\\\n])*"|\w+|\s+|.""", re.S)
EXTRAS = (b"( ) { } [ ] ; , : ? * & - . -> ... ## # = += ++ <<= / % \\ ' \" \n \n#define \n#if "
          b"\n#else \n#endif \n#include \n#line ??/ \0 \xff 0 -1 0x7fffffff 0x8000000000000000 "
          b"1e999 1.5L L'a' L\"w\" void long unsigned float const volatile struct union enum "
          b"typedef static extern register sizeof case default goto inline defined __LINE__"
          ).split(b" ")


def damage(tokens):
    """Most changes swap one name for another, since those get past the grammar."""
    tokens = list(tokens)
    words = [i for i, token in enumerate(tokens) if token[:1].isalnum()]
    for _ in range(random.choice([1, 1, 2, 4])):
        at = random.randrange(len(words))
        near = words[max(0, at - 30):at + 30]
        i = random.choice([words[at], random.randrange(len(tokens))])
        tokens[i] = random.choice([
            tokens[random.choice(near)], tokens[random.choice(near)], tokens[random.choice(words)],
            b"", random.choice(EXTRAS), tokens[i] + b" " + random.choice(EXTRAS),
            b"".join(tokens[i:i + random.randrange(12)])])
    return b"".join(tokens)


def verdict(c89, directory):
    """Returns what is wrong, or "accepted" or "refused"."""
    try:
        run = subprocess.run([c89, "-I", directory, "-o", "/dev/null", "input.c"], timeout=60,
                             capture_output=True)
    except subprocess.TimeoutExpired:
        return "no answer"
    if run.returncode == 0 and not run.stderr:
        return "accepted"
    if run.returncode == 1 and b": error: " in run.stderr:
        return "refused"
    return "status %d: %r" % (run.returncode, run.stderr[:400])


def main(c89, seed, count, *paths):
    random.seed(int(seed))
    samples = [(os.path.dirname(path), TOKEN.findall(open(path, "rb").read())) for path in paths]
    counts = {"accepted": 0, "refused": 0, "failed": 0}
    for number in range(int(count)):
        directory, tokens = random.choice(samples)
        with open("input.c", "wb") as file:
            file.write(damage(tokens))
        outcome = verdict(c89, directory or ".")
        if outcome not in counts:
            os.rename("input.c", f"failure-{number}.c")
            print(f"failure-{number}.c: {outcome}", flush=True)
            outcome = "failed"
        counts[outcome] += 1
    print(", ".join(f"{total} {outcome}" for outcome, total in counts.items()))
    return counts["failed"] > 0


sys.exit(main(*sys.argv[1:]))
