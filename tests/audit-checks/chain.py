"""What the chain consists of: its source files, and the manifest of a run."""
import os
import pathlib


def source_files(root):
    """All that lies between the seed and the toolchain, relative to the tree. The READMEs, the
    examples and the linters' options are not part of it."""
    root = pathlib.Path(root)
    paths = [*root.glob("bootstrap.*"), *root.glob("stage*/**/*")]
    names = sorted(str(path.relative_to(root)) for path in paths if not path.is_dir())
    return [name for name in names if not name.startswith("stage3/examples/")
            and os.path.basename(name) not in ("README.md", "compile_flags.txt")]


def read_manifest(build):
    """Returns all records, as (role, hash, name), and a map from each program's name to the
    records of its builder and sources."""
    heading, *lines = pathlib.Path(build, "manifest.txt").read_text().splitlines()
    if heading != "hexroot-manifest 1":
        raise SystemExit(f"manifest.txt: unknown format: {heading}")
    records, programs = [tuple(line.split(" ", 2)) for line in lines], {}
    for role, digest, name in records:
        if role == "program":
            details = programs[name] = []
        elif role in ("builder", "source", "upstream"):
            details.append((role, digest, name))
    return records, programs
