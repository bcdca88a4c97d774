#!/usr/bin/env python3
"""Runs those of GCC's gcc.c-torture/execute tests that are standard C and pass under the host's
gcc. Prints each one that fails under the compiler, and then the counts.

Usage: torture.py COMPILER FOLDER [STEP]

FOLDER is the unpacked suite. With STEP, only every STEPth test is taken. gcc's verdicts are kept in
FOLDER, so that a second run costs only the compiler's time.
"""
import re
import resource
import subprocess
import sys
from pathlib import Path

# The suite counts on gcc's predefined macros and on its names for library functions.
PRELUDE = Path(__file__).resolve().parent / "cases" / "torture.h"
BUILTINS = set(re.findall(r"__builtin_\w+", PRELUDE.read_text()))

# -pedantic-errors lets these extensions pass. Hints to the optimizer do not count as such.
HINT = r"\s*_*(noinline|noclone|noipa|no_icf|used|unused|noreturn|const|pure|cold|hot)_*\s*,?"
HINTS = re.compile(rf"__attribute(__)?\s*\(\(({HINT})+\)\)")
EXTENSIONS = re.compile(r"\b(__builtin_\w+|__attribute\w*|__asm\w*|__extension__|__typeof\w*|"
                        r"__label__|_Complex|__complex\w*|__real\w*|__u?int128\w*|"
                        r"__SIZEOF_INT128__|__sync_\w+|__atomic_\w+|__PRETTY_FUNCTION__)\b")
COMMENTS = re.compile(r"/\*.*?\*/", re.DOTALL)
OTHER_SEMANTICS = re.compile(r"dg-.*(-fgnu89-inline|-finstrument-functions)")

# Tests that gcc takes as standard C, but whose result the standard does not promise.
NOT_PROMISED = {
    "20021127-1.c",  # defines llabs, and expects the library's
    "20031003-1.c",  # converts a float that is out of range to int
    "991014-1.c",  # has a type of 2**62 bytes
    "bitfld-3.c", "pr32244-1.c", "pr34971.c",  # compute in the 40 bits of a `long long` bit-field
}


def succeeds(*command):
    def limit():
        resource.setrlimit(resource.RLIMIT_CPU, (10, 10))

    return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=False,
                          preexec_fn=limit).returncode == 0


def uses_extensions(test):
    text = test.read_text(encoding="latin-1")
    for included in re.findall(r'#\s*include "(.*)"', text):
        if (test.parent / included).exists():
            text += (test.parent / included).read_text(encoding="latin-1")
    code = HINTS.sub("", COMMENTS.sub("", text))
    return OTHER_SEMANTICS.search(text) or set(EXTENSIONS.findall(code)) - BUILTINS


def passes_under_gcc(test, program):
    """As C99, or else as C89, which may have `long long`."""
    verdict = test.with_suffix(".verdict")
    if not verdict.exists():
        gcc = ["gcc", "-pedantic-errors", "-Wno-long-long", test, "-lm", "-o", program]
        built = succeeds(*gcc, "-std=c99") or succeeds(*gcc, "-std=c89")
        verdict.write_text("passes" if built and succeeds(program) else "set aside")
    return verdict.read_text() == "passes"


def main(compiler, folder, step="1"):
    folder = Path(folder).resolve()
    program = folder / "program"
    counts = {"passed": 0, "failed": 0, "refused": 0}
    for test in sorted([*folder.glob("*.c"), *folder.glob("ieee/*.c")])[::int(step)]:
        if test.name in NOT_PROMISED or uses_extensions(test):
            continue
        if not passes_under_gcc(test, program):
            continue
        if not succeeds(compiler, "-w", "-include", PRELUDE, test, "-lm", "-o", program):
            result = "refused"
        else:
            result = "passed" if succeeds(program) else "failed"
        counts[result] += 1
        if result != "passed":
            print(f"{test.relative_to(folder)}: {result}", flush=True)

    print(", ".join(f"{number} {result}" for result, number in counts.items()))
    return not counts["passed"] or counts["failed"] or counts["refused"]


if __name__ == "__main__":
    sys.exit(1 if main(*sys.argv[1:]) else 0)
