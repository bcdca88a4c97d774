#!/usr/bin/env python3
"""Reads the trace that tests/audit makes. Run by itself, it lists the programs that ran."""
import collections
import dataclasses
import functools
import os
import pathlib
import re

LINE = re.compile(r"(\d+\.\d+) (\w+)\((.*)\) += (\S+)")
FORKS = {"fork", "vfork", "clone", "clone3"}

# The calls whose quoted arguments start with paths, and how many.
PATHS = {"rename": 2, **dict.fromkeys(
    "execve open openat access stat lstat readlink chdir mkdir rmdir unlink chmod".split(), 1)}

Call = collections.namedtuple("Call", "time process name arguments paths succeeded")


@dataclasses.dataclass(eq=False)
class Process:
    """From a fork or an execve to the next execve. The program is None in bootstrap.sh itself."""
    program: str = None


@functools.cache
def resolve(folder, quoted):
    """No call that makes a link is allowed, so a path means now what it meant during the run."""
    path = os.fsdecode(bytes.fromhex(quoted.replace("\\x", "")))
    return os.path.realpath(os.path.join(folder, path))


def follow(traces, number, process, folder):
    """The calls of one process, and of all that it starts."""
    for line in traces.pop(number).read_text().splitlines():
        time, name, arguments, result = LINE.match(line).groups()
        succeeded = not result.startswith("-")
        paths = [resolve(folder, quoted) for quoted in
                 re.findall(r'"(.*?)"', arguments)[:PATHS[name]]] if name in PATHS else []
        if name == "execve" and succeeded and (process.program or not paths[0].endswith(".sh")):
            process = Process(paths[0])
        yield Call(float(time), process, name, arguments, paths, succeeded)
        if name == "chdir" and succeeded:
            folder = paths[0]
        if name in FORKS and succeeded:
            yield from follow(traces, int(result), Process(process.program), folder)


def read_calls():
    """Every call from the seed's first run on, in order of time."""
    traces = {int(path.suffix[1:]): path for path in pathlib.Path(os.environ["TRACE"]).iterdir()}

    def start_time(number):
        with traces[number].open() as file:
            return float(file.readline().split()[0])

    first = min(traces, key=start_time)
    calls = sorted(follow(traces, first, Process(), "/"), key=lambda call: call.time)
    if traces:
        raise SystemExit(f"the trace does not show who started process {min(traces)}")
    return calls[next(index for index, call in enumerate(calls)
                      if call.name == "execve" and call.paths[0].endswith("/seed")):]


def programs(calls):
    """How often each ran, in order of first run."""
    return collections.Counter(call.paths[0] for call in calls if call.name == "execve")


if __name__ == "__main__":
    print(*programs(read_calls()), sep="\n")
