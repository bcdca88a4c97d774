"""torture.py GCC FOLDER: builds and runs each of GCC's torture tests at -O0 and -O2.

Of DejaGnu's directives it follows those that give options, and those that rule a test out on this
target. It prints each failure, and then the counts.
"""
import concurrent.futures
import os
import pathlib
import re
import subprocess
import sys
import tempfile

# The features that tests ask for and this compiler lacks: decimal floating point is disabled.
LACKING = re.compile(r"dg-require-effective-target dfp")
OPTIONS = re.compile(r'dg-(?:additional-)?options\s+(?:"([^"]*)"|\{\s*"?([^}"]*)"?\s*\})(.*)')
OUR_TARGET = re.compile(r"x86_64|\*-\*-linux|\bfpic\b|\bsignal\b")
ONLY_FOR = re.compile(r"dg-do\s+run\s+\{\s*target(.*)|dg-skip-if[^{]*\{\s*!\s*\{(.*-\*-.*)")


def is_for_us(selector):
    return bool(OUR_TARGET.search(selector)) and "ia32" not in selector and "!" not in selector


def is_ruled_out(text):
    only_for = ONLY_FOR.search(text)
    selector = only_for and (only_for[1] or only_for[2])
    names_systems = selector and ("-*-" in selector or "ia32" in selector)
    return LACKING.search(text) or (names_systems and not is_for_us(selector))


def options_of(text):
    options = []
    for quoted, braced, rest in OPTIONS.findall(text):
        if "target" not in rest or is_for_us(rest):
            options += (quoted or braced).split()
    return options


def judge(gcc, source, level):
    text = source.read_text(errors="replace")
    if is_ruled_out(text):
        return "left out"

    # GCC's own list of options for the folder ieee has -fno-inline.
    options = options_of(text) + (["-fno-inline"] if source.parent.name == "ieee" else [])
    with tempfile.TemporaryDirectory() as folder:
        for command in ([gcc, "-w", level, *options, source, "-o", "test"], ["./test"]):
            result = subprocess.run(command, cwd=folder, capture_output=True, timeout=600)
            if result.returncode != 0:
                print(f"{source.name} {level}: status {result.returncode}", result.stderr[:300])
                return "failed"
    return "passed"


def main():
    gcc, folder = (pathlib.Path(argument).absolute() for argument in sys.argv[1:])
    sources = sorted([*folder.glob("*.c"), *folder.glob("ieee/*.c")])
    with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        runs = [pool.submit(judge, gcc, source, level)
                for source in sources for level in ("-O0", "-O2")]
    verdicts = [run.result() for run in runs]
    print(", ".join(f"{verdicts.count(kind)} {kind}" for kind in ("passed", "failed", "left out")))
    return "failed" in verdicts


sys.exit(main())
