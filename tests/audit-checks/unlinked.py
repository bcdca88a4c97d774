#!/usr/bin/env python3
"""Lists the functions of c89's library that no program of the chain links.

Usage: tests/audit-checks/unlinked.py BUILD

It compiles the three programs that link the library once more, with maps, and requires the bytes
that are in BUILD. A function is linked if a map names one of its lines. Its count of lines includes
the comment and the blank line above it.
"""
import filecmp
import pathlib
import re
import subprocess
import sys
import tempfile

STAGE3 = pathlib.Path(__file__).resolve().parents[2] / "stage3"

# The arguments that stage3.plan gives to c89, in the build directory.
PROGRAMS = {
    "c89": [STAGE3 / "c89/c89.c"],
    "tools": [STAGE3 / "tools/tools.c"],
    "tcc0": ["-I", "src/hexroot/tcc0", "src/tcc-fixed/tcc.c"],
}

# A blank line, any comment and the heading, and a body whose braces start their lines.
FUNCTION = re.compile(r"^\n(?:.+\n)*?\w.*?(\w+)\(.*\n\{\n(?:.*\n)*?\}\n", re.MULTILINE)


def linked_lines(build):
    """The library's lines that have code in some program, as (file, number)."""
    lines = set()
    with tempfile.TemporaryDirectory() as folder:
        output, map_path = pathlib.Path(folder, "program"), pathlib.Path(folder, "map")
        for name, arguments in PROGRAMS.items():
            subprocess.run([build / "stage3/c89", "--map", map_path, "-o", output, *arguments],
                           cwd=build, check=True)
            if not filecmp.cmp(output, build / "stage3" / name, shallow=False):
                sys.exit(f"{build}/stage3/{name} was not built from this tree")
            places = re.findall(r"<c89>/(.+):(\d+)$", map_path.read_text(), re.MULTILINE)
            lines |= {(file, int(number)) for file, number in places}
    return lines


def functions(text):
    """The name of each function, and the numbers of its lines."""
    for match in FUNCTION.finditer(text):
        first = text.count("\n", 0, match.start()) + 1
        yield match[1], range(first, first + match[0].count("\n"))


def main(build):
    linked = linked_lines(pathlib.Path(build).resolve())
    linked_files = {file for file, _ in linked}
    total = 0

    for path in sorted(STAGE3.glob("libc/*.c")):
        text = path.read_text()
        unlinked = {name: lines for name, lines in functions(text)
                    if not any((path.name, number) in linked for number in lines)}
        if not unlinked:
            continue

        if path.name in linked_files:
            count, names = sum(map(len, unlinked.values())), " ".join(unlinked)
        else:
            count, names = text.count("\n"), "the whole file"
        print(f"{path.name:<12}{count:>5}  {names}")
        total += count
    print(f"{'in all':<12}{total:>5}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("Usage: tests/audit-checks/unlinked.py BUILD")
    main(sys.argv[1])
