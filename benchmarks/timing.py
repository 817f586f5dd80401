"""What the benchmarks share: timing a call or a process, and printing a table."""

import os
import statistics
import subprocess
import sys
import time
from typing import NamedTuple

LAYERDRAW = [sys.executable, "-c", "import sys, layerdraw.cli as c; sys.exit(c.main())"]


class Usage(NamedTuple):
    seconds: float
    """CPU time, which a busy machine changes less than it does the wall clock."""
    megabytes: float
    wall_seconds: float


def timed(function, *arguments, **keywords):
    """The function's result, and its CPU seconds."""
    start = time.process_time()
    result = function(*arguments, **keywords)
    return result, time.process_time() - start


def run(command, **options):
    """What a whole process uses. It must succeed. The options are those of `Popen`."""
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), **options)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return Usage(
        usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, time.perf_counter() - start
    )


def at_two_sizes(measure, small, large, rounds=1):
    """The means of the figures that `measure` returns, for each size.

    Short runs stand on both sides of each long one, so that a busy machine slows both alike.
    """
    runs = {small: [], large: []}
    for size in [small] * 4 + ([large] + [small] * 4) * rounds:
        runs[size].append(measure(size))
    return [list(map(statistics.mean, zip(*each, strict=True))) for each in runs.values()]


def print_header(*titles):
    print_row(*titles)
    print("|" + "---|" * len(titles))


def print_row(*cells):
    """One row of a Markdown table."""
    print("| " + " | ".join(map(_cell, cells)) + " |", flush=True)


def _cell(value):
    if isinstance(value, float):
        return f"{value:,.2f}"
    return f"{value:,}" if type(value) is int else str(value)
