"""Checks that a page's diagram has exactly the manifest's steps.

Usage: diagram.py PAGE BUILD

A line reads `builder ──► program, program   description`.
"""
import pathlib
import re
import sys
from os.path import basename

import chain


def main(page, build):
    steps = {(basename(builder), basename(name))
             for name, ((_, _, builder), *_) in chain.read_manifest(build)[1].items()}
    text = pathlib.Path(page).read_text(encoding="utf-8")
    lines = re.findall(r"(\S+) +─+► +([\w-]+(?:, [\w-]+)*)", text)
    drawn = {(builder, name) for builder, names in lines for name in names.split(", ")}
    return "\n".join([*(f"the diagram lacks {a} ──► {b}" for a, b in sorted(steps - drawn)),
                      *(f"the manifest has no {a} ──► {b}" for a, b in sorted(drawn - steps))])


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) or 0)
