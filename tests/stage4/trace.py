#!/usr/bin/env python3
"""Runs a bootstrap under strace, and reports each use of the host from the seed's first run on.

Usage: trace.py TREE SOURCES BUILD [OPTION...]

A whole run's trace has millions of lines, so it is read as it comes and is not stored.
"""
import collections
import os
import re
import subprocess
import sys

SEED = "/stage0/seed"
STARTS = ("fork", "vfork", "clone", "clone3")
OPENS = ("open", "openat", "openat2", "creat")

# -y adds the path of each opened file as the host sees it, whatever root the process has.
STRACE = ["strace", "-f", "--seccomp-bpf", "-q", "-y", "-e", "signal=none",
          "-e", f"trace={','.join(STARTS + OPENS)},execve,execveat,chdir,chroot,%network"]
CALL = re.compile(r'(\w+)\((?:"(.*?[^\\])")?.*\) += (\d+)(?:<(.*)>.*)?$')
FAILURE = re.compile(r".*\) += (-1|\?)[^<>]*$")
UNFINISHED = " <unfinished ...>"


class Place:
    """Where a process is: its earlier place, or its parent's, and then one chdir or chroot."""

    def __init__(self, earlier=None, folder="", is_root=False):
        self.earlier, self.folder, self.is_root = earlier, folder, is_root

    def is_sealed(self):
        return self.is_root or (self.earlier is not None and self.earlier.is_sealed())

    def path(self):
        return os.path.join(self.earlier.path() if self.earlier else os.getcwd(), self.folder)


class Process:
    def __init__(self):
        self.first_place = self.place = Place()
        self.unfinished_call = ""
        self.ended = False


class Trace:
    def __init__(self):
        self.processes = collections.defaultdict(Process)
        self.programs = []  # of (place, path)
        self.files = set()
        self.other_calls = set()
        self.roots = 0

    def forget_if_done(self, number):
        """Numbers are used again. But a child can end before its parent's fork is reported."""
        process = self.processes[number]
        if process.ended and process.first_place.earlier:
            del self.processes[number]

    def add_call(self, process, name, path, result, opened):
        if name in STARTS:
            self.processes[result].first_place.earlier = process.place
            self.forget_if_done(result)
        elif name == "chdir":
            process.place = Place(process.place, folder=path)
        elif name == "chroot":
            process.place = Place(process.place, is_root=True)
            self.roots += 1
        elif not self.programs and not (name == "execve" and path.endswith(SEED)):
            pass  # this is still bootstrap.sh
        elif name == "execve":
            self.programs.append((process.place, path))
        elif name in OPENS:
            self.files.add(opened)
        else:
            self.other_calls.add(name)

    def add_line(self, line):
        number, text = line.rstrip().split(None, 1)
        process = self.processes[number]
        if text.startswith("<... "):
            text = process.unfinished_call + text.partition(" resumed>")[2]

        if text.endswith(UNFINISHED):
            process.unfinished_call = text.removesuffix(UNFINISHED)
        elif text.startswith("+++ "):
            process.ended = True
            self.forget_if_done(number)
        elif call := CALL.match(text):
            self.add_call(process, *call.groups())
        elif not FAILURE.match(text):
            self.other_calls.add(text)


def trace_of(command):
    """The trace comes through a pipe of its own, since the bootstrap may print too."""
    trace = Trace()
    reader, writer = os.pipe()
    with subprocess.Popen([*STRACE, "-o", f"/dev/fd/{writer}", *command],
                          pass_fds=[writer]) as strace, open(reader) as lines:
        os.close(writer)
        for line in lines:
            trace.add_line(line)
    if strace.returncode:
        sys.exit("the bootstrap failed")
    return trace


def unescaped(path):
    return os.fsdecode(path.encode().decode("unicode_escape").encode("latin-1"))


def is_within(path, *folders):
    return any(os.path.commonpath([path, folder]) == folder for folder in folders)


def faults_in(trace, tree, sources, build):
    unsealed = {os.path.normpath(os.path.join(place.path(), path))
                for place, path in trace.programs if not place.is_sealed()}
    for path in map(unescaped, unsealed):
        if path != tree + SEED and not is_within(path, build):
            yield f"ran {path}"
    for path in map(unescaped, trace.files):
        if path != "/dev/null" and not is_within(path, tree, sources, build):
            yield f"opened {path}"
    for call in trace.other_calls:
        yield f"called {call}"


def main():
    tree, sources, build = map(os.path.realpath, sys.argv[1:4])
    trace = trace_of([f"{tree}/bootstrap.sh", "--quiet", "--offline", "--sources", sources,
                      "--build-dir", build, *sys.argv[4:]])
    faults = sorted(faults_in(trace, tree, sources, build))
    print(*faults, f"{len(faults)} faults in {len(trace.programs)} runs of programs, "
          f"{len(trace.files)} files and {trace.roots} sealed roots", sep="\n")


main()
