"""The measurements of "tests/bench gcc", which runs this in an empty folder.

Usage: whole_chain.py ROOT SOURCES
"""
import glob
import os
import statistics
import subprocess
import sys
import time

ROOT, SOURCES = sys.argv[1:3]
JOBS = str(len(os.sched_getaffinity(0)))
BUILD = os.environ.get("HEXROOT_GCC_BUILD", "whole")
BOOTSTRAP = [f"{ROOT}/bootstrap.sh", "--offline", "--sources", SOURCES, "--build-dir", BUILD,
             "--until", "gcc", "--jobs", JOBS]
CONFIGURE = ["--enable-languages=c,c++", "--enable-checking=release", "--disable-bootstrap",
             "--disable-multilib", "--disable-lto", "--disable-analyzer", "--disable-plugin",
             "CFLAGS=-O2", "CXXFLAGS=-O2"]
# GCC's own scripts do not get root's privileges.
AS_USER = [] if os.getuid() else ["setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"]


def seconds_for(*command, **options):
    start = time.monotonic()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, **options)
    return time.monotonic() - start


def cpu_seconds(process):
    """Of a process and all its descendants, whether they have ended or not."""
    try:
        with open(f"/proc/{process}/stat") as stat:
            own_and_ended = stat.read().rpartition(")")[2].split()[11:15]
        with open(f"/proc/{process}/task/{process}/children") as children:
            living = children.read().split()
    except (FileNotFoundError, ProcessLookupError):
        return 0
    return sum(map(int, own_and_ended)) / os.sysconf("SC_CLK_TCK") + sum(map(cpu_seconds, living))


def print_step(wall, cpu, name):
    print(f"{wall:7.0f} {cpu:7.0f} {cpu / wall:6.1f}   {name}", flush=True)


def whole_run():
    """Prints each step's times, and returns the whole run's. Step 01 includes all before it."""
    print(" wall s   CPU s  cores")
    start = last_wall = time.monotonic()
    last_cpu = 0
    with subprocess.Popen(BOOTSTRAP, stdout=subprocess.PIPE, text=True) as process:
        for line in process.stdout:
            if line.startswith("["):
                wall, cpu = time.monotonic(), cpu_seconds(process.pid)
                print_step(wall - last_wall, cpu - last_cpu, line.rpartition(":")[0])
                last_wall, last_cpu = wall, cpu
    if process.returncode:
        sys.exit("the bootstrap failed")

    wall = time.monotonic() - start
    print_step(wall, last_cpu, "in all")
    return wall


def compiling_tinycc(compiler):
    return statistics.median(
        seconds_for(compiler, "-O2", "-w", "-c", "-o", "out", f"-I{BUILD}/src/hexroot/tcc0",
                    f"{BUILD}/src/tcc/tcc.c") for _ in range(5))


def host_building_gcc():
    """The time for configure and make. Unpacking does not count."""
    os.makedirs("host/work")
    os.mkdir("host/source")
    tarball = glob.glob(f"{glob.escape(SOURCES)}/gcc-14_*")[0]
    inner = subprocess.check_output(["tar", "-xOf", tarball, "--wildcards", "*/gcc-14.*.tar.xz"])
    subprocess.run(["tar", "-xJ", "-C", "host/source", "--strip-components=1"], input=inner,
                   check=True)
    subprocess.run(["chmod", "-R", "a+rwX", "host"], check=True)

    quietly = {"cwd": "host/work", "stderr": subprocess.DEVNULL}
    make = [*AS_USER, "make", "-j", JOBS, "MAKEINFO=true"]
    seconds = seconds_for(*AS_USER, "../source/configure", *CONFIGURE, **quietly)
    seconds += seconds_for(*make, "configure-gcc", **quietly)
    with open("host/work/gcc/Makefile", "a") as makefile:
        print("s-tm-texi: ; touch $@", file=makefile)  # as in stage4/packages/gcc.sh
    return seconds + seconds_for(*make, "all-gcc", **quietly)


def compare(work, ours, reference, theirs):
    print(f"{work:30}{ours:7.1f} s   {reference:30}{theirs:7.1f} s   ratio {ours / theirs:.2f}",
          flush=True)


if os.path.exists(BUILD):
    sys.exit(f"tests/bench: {BUILD} exists, and the run must start from nothing")
whole = whole_run()
print(f"\n{'the same command again':30}{seconds_for(*BOOTSTRAP):7.1f} s")
compare("the final gcc on tcc.c, -O2", compiling_tinycc(f"{BUILD}/gcc/bin/gcc"),
        "the host's gcc", compiling_tinycc("gcc"))
compare("--until gcc", whole, "the host's g++ building GCC 14", host_building_gcc())
