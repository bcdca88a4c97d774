#!/usr/bin/env python3
"""Runs a verbose build again and again in one directory, and ends it one command later each time,
until no command is left. So each run is also the next run after an ended one. Prints how many runs
were ended.

Usage: interrupt.py BUILD_DIRECTORY COMMAND...
"""
import fcntl
import itertools
import os
import signal
import subprocess
import sys
import time

# As by Ctrl-C, by the out-of-memory killer, by a service manager, and by a CI job's time limit.
WAYS = [(os.killpg, signal.SIGINT), (os.kill, signal.SIGKILL),
        (os.kill, signal.SIGTERM), (os.killpg, signal.SIGKILL)]
FIRST_COMMANDS = 3  # those that the shell runs; after them, run needs a moment to catch signals


def end_at(step, send, number):
    """Returns the command, the build's exit status and messages, once its processes are gone."""
    build = subprocess.Popen(sys.argv[2:], stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                             text=True, start_new_session=True)
    commands = (line for line in build.stdout if line.startswith("+ "))
    command = next(itertools.islice(commands, step, None), None)
    if command:
        time.sleep(0.001)
        send(build.pid, number)
    messages = build.communicate(timeout=60)[1]
    for folder in sys.argv[1], sys.argv[1] + "/hexroot-first":
        descriptor = os.open(folder, os.O_RDONLY)
        fcntl.flock(descriptor, fcntl.LOCK_EX)  # a process's lock outlasts its pipes by a moment
        os.close(descriptor)
    return command, build.returncode, messages


signal.signal(signal.SIGINT, signal.default_int_handler)  # children must not inherit "ignore"
ended = 0
for step, (send, number) in enumerate(itertools.cycle(WAYS)):
    command, status, messages = end_at(step, send, number)
    if status == 0 or number == signal.SIGKILL or step < FIRST_COMMANDS and status < 0:
        as_expected = status in (0, -number) and not messages  # 0 if the signal came too late
    else:
        as_expected = status == 1 and "interrupted" in messages
    if not as_expected:
        sys.exit(f"{number.name} at {command}: status {status}\n{messages}")
    if not command:
        break
    ended += status != 0
print(ended)
