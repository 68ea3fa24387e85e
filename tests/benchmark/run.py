#!/usr/bin/env python3
"""Measure a release build of skolem beside GHC, and against itself at ten times the size.

Needs `ghc` and GNU `time`. Prints the Markdown tables of docs/performance.md.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from editing import seconds_per_edit
from programs import program

BESIDE_GHC = [("append", 0), ("course", 250), ("peano", 1000), ("givens", 50), ("instances", 2000), ("nested", 200)]
GROWN = [("course", 250), ("peano", 1000), ("givens", 1000), ("instances", 2000), ("nested", 200)]
GHC = ["ghc", "-c", "-fno-code", "-w"]


class Cost(NamedTuple):
    seconds: float
    mebibytes: float

    def __str__(self) -> str:
        return f"{self.seconds * 1000:,.1f} ms, {self.mebibytes:,.0f} MiB"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("--without-ghc", action="store_true", help="leave out the first table")
    arguments = parser.parse_args()
    binary = str(arguments.binary.resolve())
    skolem = [binary, "check"]

    if not arguments.without_ghc:
        print("| Workload | GHC | skolem | Times faster | Times less memory |\n|---|--:|--:|--:|--:|")
        for shape, size in BESIDE_GHC:
            theirs, ours = measure(GHC, shape, size), measure(skolem, shape, size)
            faster, smaller = theirs.seconds / ours.seconds, theirs.mebibytes / ours.mebibytes
            print(f"| {shape} {size or ''} | {theirs} | {ours} | {faster:,.0f} | {smaller:,.0f} |", flush=True)
        print()

    print("| Workload | At first | At ten times the size | Time | Memory |\n|---|--:|--:|--:|--:|")
    for shape, size in GROWN:
        small, large = measure(skolem, shape, size), measure(skolem, shape, 10 * size)
        slower, larger = large.seconds / small.seconds, large.mebibytes / small.mebibytes
        print(f"| {shape} {size} | {small} | {large} | {slower:.1f} | {larger:.1f} |", flush=True)

    source = program("course", 26)
    lines = source.count("\n")
    print(f"\nAn edit to {lines:,} lines is answered in {seconds_per_edit(binary, source) * 1000:.1f} ms.")


def measure(command: list[str], shape: str, size: int) -> Cost:
    """The median time of the runs that fit in two seconds (three at least), and the peak memory of one more."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "Workload.hs")
        path.write_text(program(shape, size))
        times: list[float] = []
        while len(times) < 3 or sum(times) < 2:
            times.append(time_once([*command, str(path)]))
        # A child of Python would count Python's own memory, so GNU time starts this one.
        report = Path(folder, "memory")
        subprocess.run(["time", "-f", "%M", "-o", str(report), *command, str(path)], check=True, capture_output=True)
        return Cost(sorted(times)[len(times) // 2], int(report.read_text()) / 1024)


def time_once(command: list[str]) -> float:
    silence = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    start = time.perf_counter()
    _, status = os.waitpid(os.posix_spawnp(command[0], command, os.environ, file_actions=silence), 0)
    elapsed = time.perf_counter() - start
    if status != 0:
        sys.exit(f"the workload was not accepted by: {' '.join(command)}")
    return elapsed


if __name__ == "__main__":
    main()
