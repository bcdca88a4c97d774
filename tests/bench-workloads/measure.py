"""The measurements of tests/bench, which runs this in a folder that holds build/ and lua/.

Usage: measure.py ROOT SOURCES [PART...]
"""
import glob
import json
import os
import shlex
import shutil
import statistics
import subprocess
import sys
import time

import growth

ROOT, SOURCES = sys.argv[1:3]
RUNS = int(os.environ.get("RUNS", 5))
C89 = "build/stage3/c89"
BOOTSTRAP = [f"{ROOT}/bootstrap.sh", "--sources", SOURCES, "--build-dir", "fresh"]
TINYCC = ["-w", "-Ibuild/src/hexroot/tcc0", "build/src/tcc/tcc.c"]
LUA = ["-w", "-DLUA_ANSI", "-lm"] + [file for file in sorted(glob.glob("lua/src/*.c"))
                                     if os.path.basename(file) not in ("luac.c", "print.c")]
TOOLS = [f"{ROOT}/stage3/tools/tools.c"]


def run(*command, **options):
    return subprocess.run(command, check=True, **options)


def medians(*commands, runs=RUNS, directory="."):
    """The commands' times in seconds. Before each run, the folder "fresh" is removed.

    The commands take turns, so that a slow spell of the machine falls on all of them. The first
    round only warms the caches.
    """
    report = os.path.abspath("times.json")
    one_round = [shlex.join(command) for command in commands]
    run("hyperfine", "--shell=none", "--style=none", "--runs=1", "--prepare=rm -rf fresh",
        "--export-json", report, *one_round * (1 + runs), cwd=directory, stderr=subprocess.DEVNULL)
    times = [result["median"] for result in json.load(open(report))["results"]][len(commands):]
    return [statistics.median(times[turn::len(commands)]) for turn in range(len(commands))]


def compare(work, ours, reference_name, reference, **options):
    our_time, their_time = medians(ours, reference, **options)
    print(f"{work:28}{our_time:7.3f} s   {reference_name:18}{their_time:7.3f} s   "
          f"ratio {our_time / their_time:.2f}")


def peak_megabytes(command):
    """The most memory that the command, or any one process under it, held."""
    run("/usr/bin/time", "-f", "%M", "-o", "peak", *command)
    return int(open("peak").read()) / 1024


def steps():
    """Each step of one run, with the time since the line before. Some steps overlap."""
    shutil.rmtree("fresh", ignore_errors=True)
    last = time.monotonic()
    with subprocess.Popen(BOOTSTRAP, stdout=subprocess.PIPE, text=True) as process:
        for line in process.stdout:
            now = time.monotonic()
            print(f"{1000 * (now - last):7.0f} ms  {line.split(': /')[0].rstrip()}")
            last = now
    if process.returncode:
        sys.exit("the bootstrap failed")


def bootstrap():
    """The bootstrap, against gcc compiling TinyCC once."""
    for until, level in ("tcc0", "-O0"), ("toolchain", "-O2"):
        compare(f"seed to {until}", BOOTSTRAP + ["--until", until],
                f"gcc {level} -c tcc.c", ["gcc", level, "-c", "-o", "out", *TINYCC])


def compiling():
    """c89 compiling and linking."""
    for name, arguments in ("Lua 5.1", LUA), ("tcc.c", TINYCC + ["-lm"]):
        compare(f"c89 compiling {name}", [C89, "-o", "out", *arguments],
                "Debian's tcc", ["tcc", "-o", "out", *arguments], runs=4 * RUNS)


def programs():
    """Programs built by c89."""
    headers = ["-nostdinc", f"-I{ROOT}/stage3/libc/include"]
    tarball = glob.glob(f"{glob.escape(SOURCES)}/tcc_*.bz2")[0]
    for name, sources, arguments in (
            ("Lua", LUA, [f"{ROOT}/tests/bench-workloads/work.lua"]),
            ("bzip2 reader", TOOLS, ["unpack", tarball, "fresh"]),
            ("TinyCC", TINYCC + ["-lm"], [*headers, "-c", "-o", "out", *TINYCC])):
        run(C89, "-o", "by-c89", *sources)
        run("tcc", "-o", "by-tcc", *sources)
        compare(f"{name} built by c89", ["./by-c89", *arguments],
                "by Debian's tcc", ["./by-tcc", *arguments], runs=2 * RUNS)


def musl():
    """The finished tcc on parts of musl, in one process."""
    # The other folders make system calls, whose assembly Debian's tcc refuses.
    files = [os.path.relpath(file, "build/work")
             for folder in ("math", "string", "stdlib", "ctype", "crypt")
             for file in sorted(glob.glob(f"build/src/musl/src/{folder}/*.c"))
             if not file.endswith("/sqrtl.c")]
    with open("build/work/files", "w") as listing:
        print(*files, file=listing)
    arguments = ["@../src/hexroot/musl/options", "-c", "@files"]
    compare("our tcc compiling musl", ["../toolchain/bin/tcc", *arguments],
            "Debian's tcc", ["tcc", *arguments], directory="build/work")


def memory():
    """Memory and disk in one run."""
    shutil.rmtree("fresh", ignore_errors=True)
    print(f"largest process  {peak_megabytes(BOOTSTRAP + ['--quiet']):4.0f} MB")
    used = run("du", "-sm", "fresh", capture_output=True, text=True).stdout.split()[0]
    print(f"build directory  {used:>4} MB")


def growth_with_input():
    """Time and memory for as many lines as TinyCC has, and for ten times as many."""
    for tool, source in (("stage0/asm", growth.assembly), ("stage1/b", growth.b),
                         ("stage2/minic", growth.c), ("stage3/c89", growth.c)):
        figures = []
        for lines in growth.TINYCC_LINES, 10 * growth.TINYCC_LINES:
            with open("input", "w") as file:
                file.write(source(lines, ROOT))
            command = [f"build/{tool}", "input", *(["-o"] if "c89" in tool else []), "out"]
            figures.append((medians(command)[0], peak_megabytes(command)))
        (time1, memory1), (time10, memory10) = figures
        print(f"{tool:14}{time1:7.3f} s to {time10:6.3f} s, x{time10 / time1:<7.1f}"
              f"{memory1:5.1f} MB to {memory10:5.1f} MB, x{memory10 / memory1:.1f}")


PARTS = {"steps": steps, "bootstrap": bootstrap, "compiling": compiling, "programs": programs,
         "musl": musl, "memory": memory, "growth": growth_with_input}

for part in sys.argv[3:] or PARTS:
    if part not in PARTS:
        sys.exit(f"tests/bench: there is no part {part!r}; there are {', '.join(PARTS)}")
    print(f"\n{PARTS[part].__doc__}", flush=True)
    PARTS[part]()
