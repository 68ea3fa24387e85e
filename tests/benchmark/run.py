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
from statistics import median
from typing import NamedTuple

from editing import seconds_per_edit
from programs import program

BESIDE_GHC = [("append", 0), ("course", 250), ("peano", 1000), ("givens", 50), ("instances", 2000), ("nested", 200)]
GROWN = [("course", 250), ("peano", 1000), ("givens", 1000), ("instances", 2000), ("nested", 200)]
GHC = ["ghc", "-c", "-fno-code", "-w"]
ROUNDS = 9
SECONDS_PER_TURN = 0.25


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
            theirs, ours = compare((GHC, program(shape, size)), (skolem, program(shape, size)))
            faster, smaller = theirs.seconds / ours.seconds, theirs.mebibytes / ours.mebibytes
            print(f"| {shape} {size or ''} | {theirs} | {ours} | {faster:,.0f} | {smaller:,.0f} |", flush=True)
        print()

    print("| Workload | At first | At ten times the size | Time | Memory |\n|---|--:|--:|--:|--:|")
    for shape, size in GROWN:
        small, large = compare((skolem, program(shape, size)), (skolem, program(shape, 10 * size)))
        slower, larger = large.seconds / small.seconds, large.mebibytes / small.mebibytes
        print(f"| {shape} {size} | {small} | {large} | {slower:.1f} | {larger:.1f} |", flush=True)

    source = program("course", 26)
    lines = source.count("\n")
    print(f"\nAn edit to {lines:,} lines is answered in {seconds_per_edit(binary, source) * 1000:.1f} ms.")


def compare(*jobs: tuple[list[str], str]) -> list[Cost]:
    """The median time and the peak memory of each command on its source. They take turns, to meet the same load."""
    with tempfile.TemporaryDirectory() as folder:
        commands = []
        for number, (command, source) in enumerate(jobs):
            path = Path(folder, f"Workload{number}.hs")
            path.write_text(source)
            commands.append([*command, str(path)])
        times: list[list[float]] = [[] for _ in jobs]
        for _ in range(ROUNDS):
            for command, taken in zip(commands, times, strict=True):
                end = time.perf_counter() + SECONDS_PER_TURN
                while time.perf_counter() < end:
                    taken.append(time_once(command))
        return [Cost(median(taken), peak_memory(command)) for command, taken in zip(commands, times, strict=True)]


def peak_memory(command: list[str]) -> float:
    # A child of Python would count Python's own memory, so GNU time starts this one.
    report = subprocess.run(["time", "-f", "%M", *command], check=True, capture_output=True, text=True).stderr
    return int(report.split()[-1]) / 1024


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
