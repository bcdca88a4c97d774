"""torture.py GCC FOLDER: builds and runs each of GCC's torture tests at -O0 and -O2.

Of DejaGnu's directives it follows those that give options, and those that rule a test out on this
target. A file NAME.x beside a test may add options too. It prints each failure, and then the
counts.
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
MORE_OPTIONS = re.compile(r"^(?:set|lappend) additional_flags (.*)", re.MULTILINE)
OUR_TARGET = re.compile(r"x86_64|\*-\*-linux|\bfpic\b|\bsignal\b")
ONLY_FOR = re.compile(r"dg-do\s+run\s+\{\s*target(.*)|dg-skip-if[^{]*\{\s*!\s*\{(.*-\*-.*)")

# What GCC's own driver gives the tests of each folder.
FOLDER_OPTIONS = {
    "ieee": "-fno-inline",
    "builtins": "-fno-tree-dse -fno-tree-loop-distribute-patterns -fno-tracer -fno-ipa-ra "
                "-fno-inline-functions",
}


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


def other_arguments(gcc, source):
    arguments = FOLDER_OPTIONS.get(source.parent.name, "").split()
    script = source.with_suffix(".x")
    for options in MORE_OPTIONS.findall(script.read_text() if script.exists() else ""):
        arguments += options.replace('"', "").split()
    if source.parent.name == "builtins":
        arguments += [source.with_name(f"{source.stem}-lib.c"), source.parent / "lib/main.c"]

        # These replace functions of the C library. In a static program, musl's own calls would
        # reach the replacements too, and vsprintf and vsnprintf would call each other for ever.
        loader = gcc.parent.parent / "lib/ld-musl-x86_64.so.1"
        arguments += ["-fPIE", "-pie", f"-Wl,--dynamic-linker={loader}"]
    return arguments


def judge(gcc, source, level):
    text = source.read_text(errors="replace")
    if is_ruled_out(text):
        return "left out"

    options = options_of(text) + other_arguments(gcc, source)
    with tempfile.TemporaryDirectory() as folder:
        for command in ([gcc, "-w", level, *options, source, "-o", "test"], ["./test"]):
            result = subprocess.run(command, cwd=folder, capture_output=True, timeout=600)
            if result.returncode != 0:
                print(f"{source.name} {level}: status {result.returncode}", result.stderr[:300])
                return "failed"
    return "passed"


def main():
    gcc, folder = (pathlib.Path(argument).absolute() for argument in sys.argv[1:])
    sources = sorted([*folder.glob("*.c"), *folder.glob("ieee/*.c"), *folder.glob("builtins/*.c")])
    sources = [source for source in sources if not source.name.endswith("-lib.c")]
    with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        runs = [pool.submit(judge, gcc, source, level)
                for source in sources for level in ("-O0", "-O2")]
    verdicts = [run.result() for run in runs]
    print(", ".join(f"{verdicts.count(kind)} {kind}" for kind in ("passed", "failed", "left out")))
    return "failed" in verdicts


sys.exit(main())
