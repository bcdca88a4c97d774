"""What the chain consists of: its source files, and the manifest of a run."""
import os
import pathlib

NOT_SOURCES = ("README.md", "compile_flags.txt", ".shellcheckrc")


def source_files(root):
    """The files of every stage, relative to the tree. The READMEs, the examples and the linters'
    options are not among them."""
    root = pathlib.Path(root)
    paths = [*root.glob("bootstrap.*"), *root.glob("stage*/**/*")]
    names = sorted(str(path.relative_to(root)) for path in paths if not path.is_dir())
    return [name for name in names if not name.startswith("stage3/examples/")
            and os.path.basename(name) not in NOT_SOURCES]


def toolchain_files(root):
    """Those that lie between the seed and the toolchain. Stage 4 runs only if it is asked for."""
    return [name for name in source_files(root) if not name.startswith("stage4/")]


def read_manifest(build):
    """Returns all records, as (role, hash, name), and a map from each program's name to the
    records of its builder and sources."""
    text = pathlib.Path(build, "manifest.txt").read_bytes().decode("utf-8", "surrogateescape")
    heading, *lines = text.removesuffix("\n").split("\n")
    if heading != "hexroot-manifest 1":
        raise SystemExit(f"manifest.txt: unknown format: {heading}")
    records, programs = [tuple(line.split(" ", 2)) for line in lines], {}
    for role, digest, name in records:
        if role == "program":
            details = programs[name] = []
        elif role in ("builder", "source", "upstream"):
            details.append((role, digest, name))
    return records, programs
