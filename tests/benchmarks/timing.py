"""Times rivals side by side."""

import os
import resource
import subprocess
import sys
import time
from typing import NamedTuple


class Figure(NamedTuple):
    work: str
    measured: str
    target: str
    holds: bool


def processor_time():
    """Of this process and of the children that have ended."""
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


class Clock:
    now = time.perf_counter


def best_times(*rivals, rounds=7):
    """The least time of each. They take turns, so that a busy moment spares neither."""
    times = [[] for _ in rivals]
    for _ in range(rounds):
        for rival, own in zip(rivals, times, strict=True):
            start = Clock.now()
            rival()
            own.append(Clock.now() - start)
    return [min(own) for own in times]


def process(*arguments, environment=None):
    """Runs Python afresh, and gives its seconds, its peak memory in MB and its exit status."""
    start, line = Clock.now(), [sys.executable, *map(str, arguments)]
    child = subprocess.Popen(line, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, env=environment)
    assert b"Traceback" not in child.stderr.read(), arguments
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    return Clock.now() - start, usage.ru_maxrss / 1024, child.returncode


def command(*arguments, expect=(0, 1, 3), environment=None):
    seconds, megabytes, status = process("-m", "clausewise", *arguments, environment=environment)
    assert status in expect, (arguments, status)
    return seconds, megabytes
