"""Runs the examples in Markdown pages.

Usage: examples.py TREE BUILD PAGE...

An example is a fenced block marked asm, b, c, plan or sh. It must succeed, and if the next block is
marked `output`, print just that. A page's examples run in order, in a new folder with links to the
stages, checksums, tests and build, and with the toolchain on PATH. A block that another test runs
has `<!-- tested by PATH -->` on the line before it. Unmarked and indented blocks are not examples.
"""
import os
import pathlib
import re
import subprocess
import sys
import tempfile

BLOCK = re.compile(r"^(?:<!-- tested by (\S+) -->\n)?( *)```(\w*)\n(.*?)^\2```$",
                   re.MULTILINE | re.DOTALL)

# The shell command that runs the file `example.LANGUAGE`.
COMMANDS = {
    "asm": "ln -sfn stage0/lib lib && build/stage0/asm example.asm example && ./example",
    "b": "build/stage1/b example.b example && ./example",
    "c": "tcc example.c -o example && ./example",
    "plan": "build/stage0/run example.plan",
    "sh": "sh -e example.sh",
}

# C is for the compiler of the page's stage.
C_COMMANDS = {
    "stage2": "build/stage2/minic example.c example && ./example",
    "stage3": "build/stage3/c89 example.c -o example && ./example",
}


def run_example(page, language, text, folder):
    command = COMMANDS[language]
    if language == "c":
        command = C_COMMANDS.get(page.split("/")[0], command)
    (folder / f"example.{language}").write_text(text, encoding="utf-8")
    path = f"{folder}/build/toolchain/bin:{os.environ['PATH']}"
    return subprocess.run(["sh", "-c", command], cwd=folder, env=dict(os.environ, PATH=path),
                          stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=300,
                          check=False)


def page_faults(tree, page, folder):
    text = (tree / page).read_text(encoding="utf-8")
    printed = None
    for block in BLOCK.finditer(text):
        other_test, _, language, body = block.groups()
        place = page + ":" + str(text.count("\n", 0, block.start()) + 1)
        previous, printed = printed, None
        if other_test:
            if not (tree / other_test).is_file():
                yield f"{place}: there is no {other_test}"
        elif language == "output":
            if body != previous:
                yield f"{place}: the example prints {previous!r}"
        elif language in COMMANDS:
            result = run_example(page, language, body, folder)
            printed = result.stdout
            print(place, "ran")
            if result.returncode:
                yield (f"{place}: fails with status {result.returncode}\n"
                       f"{result.stdout}{result.stderr}")
        elif language:
            yield f"{place}: no way to run a block marked {language}"


def main(tree, build, *pages):
    tree, faults = pathlib.Path(tree).resolve(), []
    for page in pages:
        with tempfile.TemporaryDirectory() as name:
            folder = pathlib.Path(name)
            for pattern in "stage?", "checksums", "tests":
                for entry in tree.glob(pattern):
                    (folder / entry.name).symlink_to(entry)
            (folder / "build").symlink_to(os.path.abspath(build))
            faults += page_faults(tree, page, folder)
    return "\n".join(faults)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) or 0)
