#!/usr/bin/env python3
"""Compares a compiler with gcc on csmith's programs. Prints each seed on which they disagree or
that the compiler refuses, and then the counts.

Usage: csmith.py COMPILER COUNT FOLDER

It takes the first COUNT seeds whose programs end at once under gcc. FOLDER keeps the programs and
gcc's answers, so that a second run costs only the compiler's time.
"""
import itertools
import signal
import subprocess
import sys
from pathlib import Path

OPTIONS = ["-w", "-I/usr/include/csmith"]


def output_of(program, seconds):
    """What the program prints, or None if it fails or takes more processor time than this."""
    run = subprocess.run([program], capture_output=True, check=False,
                         preexec_fn=lambda: signal.setitimer(signal.ITIMER_VIRTUAL, seconds))
    return run.stdout if run.returncode == 0 else None


def precompile_header(folder):
    """csmith's header would take most of gcc's time. Functions that are inline cost none unused."""
    header = folder / "inline.h"
    header.write_text("#define static static inline\n#include <csmith.h>\n#undef static\n")
    subprocess.run(["gcc", *OPTIONS, header, "-o", folder / "csmith.h.gch"], check=True)


def gcc_answer(seed, source):
    """Writes this seed's program. The answer is empty if the program does not end."""
    answer = source.with_suffix(".out")
    if not answer.exists():
        subprocess.run(["csmith", "--seed", str(seed), "--concise", "--output", source.name,
                        "--max-funcs", str(2 + seed % 3), "--max-block-depth", "3",
                        "--max-array-len-per-dim", "4"], cwd=source.parent, check=True)
        reference = source.with_name("reference")
        subprocess.run(["gcc", "-w", source, "-o", reference], check=True)
        answer.write_bytes(output_of(reference, 0.05) or b"")
    return answer.read_bytes()


def verdict(compiler, source, expected):
    program = source.with_name("program")
    if subprocess.run([compiler, *OPTIONS, source, "-o", program], check=False).returncode:
        return "refused"
    return "agreed" if output_of(program, 1) == expected else "disagreed"


def main(compiler, count, folder):
    folder = Path(folder).resolve()
    folder.mkdir(exist_ok=True)
    precompile_header(folder)
    counts = {"agreed": 0, "disagreed": 0, "refused": 0}
    for seed in itertools.count(1):
        source = folder / f"{seed}.c"
        expected = gcc_answer(seed, source)
        if not expected:
            continue
        result = verdict(compiler, source, expected)
        counts[result] += 1
        if result != "agreed":
            print(f"seed {seed}: {result}", flush=True)
        if sum(counts.values()) == int(count):
            break

    print(", ".join(f"{number} {result}" for result, number in counts.items()))
    return counts["agreed"] != int(count)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
