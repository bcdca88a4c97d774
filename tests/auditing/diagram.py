"""Checks that a page's diagram has exactly the manifest's steps.

Usage: diagram.py PAGE BUILD

A line reads `builder ──► program, program   (description)`. `tools` stands for all that the builder
makes from stage3/tools.
"""
import os
import pathlib
import re
import sys

import chain


def main(page, build):
    steps, tools = set(), set()
    for name, ((_, _, builder), *sources) in chain.read_manifest(build)[1].items():
        step = os.path.basename(builder), os.path.basename(name)
        steps.add(step)
        if any(source.startswith("stage3/tools/") for _, _, source in sources):
            tools.add(step)
    drawn = set()
    text = pathlib.Path(page).read_text(encoding="utf-8")
    for builder, names in re.findall(r"(\S+) +─+► +([\w-]+(?:, [\w-]+)*)", text):
        for name in names.split(", "):
            drawn |= name == "tools" and {step for step in tools if step[0] == builder} or {(builder, name)}
    return "\n".join([*(f"the diagram lacks {a} ──► {b}" for a, b in sorted(steps - drawn)),
                      *(f"the manifest has no {a} ──► {b}" for a, b in sorted(drawn - steps))])


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) or 0)
