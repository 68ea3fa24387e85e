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
from programs import COURSE_FILES, files, program

BESIDE_GHC = [
    ("append", 0),
    ("libraries", 0),
    ("rejected", 0),
    ("course", 250),
    ("peano", 1000),
    ("givens", 50),
    ("instances", 2000),
    ("nested", 200),
    ("folder", 30),
]
GROWN = [("course", 250), ("peano", 1000), ("givens", 1000), ("instances", 2000), ("nested", 200), ("folder", 30)]
VERIFIED = [("append", 0), ("course", 250), ("peano", 1000), ("folder", 30)]
GHC = ["ghc", "-fno-code", "-w"]
ROUNDS = 9
SECONDS_PER_TURN = 0.25


class Cost(NamedTuple):
    seconds: float
    mebibytes: float

    def __str__(self) -> str:
        return f"{self.seconds * 1000:,.1f} ms, {self.mebibytes:,.0f} MiB"


class Job(NamedTuple):
    command: list[str]
    shape: str
    size: int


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
            mode = "--make" if shape == "folder" else "-c"
            print_beside(f"{shape} {size or ''}", *compare(Job([*GHC, mode], shape, size), Job(skolem, shape, size)))
        pairs = [compare(Job([*GHC, "-c"], name, 0), Job(skolem, name, 0)) for name in COURSE_FILES]
        pairs.sort(key=lambda pair: pair[0].seconds / pair[1].seconds)
        print_beside(f"the median of {len(pairs)} course files", *pairs[len(pairs) // 2])
        print()

    print("| Workload | At first | At ten times the size | Time | Memory |\n|---|--:|--:|--:|--:|")
    for shape, size in GROWN:
        small, large = compare(Job(skolem, shape, size), Job(skolem, shape, 10 * size))
        slower, larger = large.seconds / small.seconds, large.mebibytes / small.mebibytes
        print(f"| {shape} {size} | {small} | {large} | {slower:.1f} | {larger:.1f} |", flush=True)

    print("\n| Workload | Plain | With `--verify` | Time |\n|---|--:|--:|--:|")
    for shape, size in VERIFIED:
        plain, verified = compare(Job(skolem, shape, size), Job([*skolem, "--verify"], shape, size))
        print(f"| {shape} {size or ''} | {plain} | {verified} | {verified.seconds / plain.seconds:.1f} |", flush=True)

    source = program("course", 26)
    lines = source.count("\n")
    print(f"\nAn edit to {lines:,} lines is answered in {seconds_per_edit(binary, source) * 1000:.1f} ms.")
    with tempfile.TemporaryDirectory() as folder:
        last = write(Path(folder), files("folder", 30))[-1]
        seconds = seconds_per_edit(binary, last.read_text(), last.as_uri())
    print(f"An edit to the last module of folder 30 is answered in {seconds * 1000:.1f} ms.")


def print_beside(workload: str, theirs: Cost, ours: Cost) -> None:
    faster, smaller = theirs.seconds / ours.seconds, theirs.mebibytes / ours.mebibytes
    print(f"| {workload.strip()} | {theirs} | {ours} | {faster:,.0f} | {smaller:,.0f} |", flush=True)


def compare(*jobs: Job) -> list[Cost]:
    """The median time and the peak memory of each job. They take turns, to meet the same load."""
    with tempfile.TemporaryDirectory() as folder:
        runs = []
        for number, (command, shape, size) in enumerate(jobs):
            paths = write(Path(folder, str(number)), files(shape, size))
            runs.append(([*command, *map(str, paths)], 1 if shape == "rejected" else 0))
        times: list[list[float]] = [[] for _ in jobs]
        for _ in range(ROUNDS):
            for (command, expected), taken in zip(runs, times, strict=True):
                end = time.perf_counter() + SECONDS_PER_TURN
                while time.perf_counter() < end:
                    taken.append(time_once(command, expected))
        return [Cost(median(taken), peak_memory(command)) for (command, _), taken in zip(runs, times, strict=True)]


def write(folder: Path, texts: dict[str, str]) -> list[Path]:
    folder.mkdir(exist_ok=True)
    for name, text in texts.items():
        (folder / name).write_text(text)
    return [folder / name for name in texts]


def peak_memory(command: list[str]) -> float:
    # A child of Python would count Python's own memory, so GNU time starts this one.
    report = subprocess.run(["time", "-f", "%M", *command], check=False, capture_output=True, text=True).stderr
    return int(report.split()[-1]) / 1024


def time_once(command: list[str], expected: int) -> float:
    silence = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    start = time.perf_counter()
    _, status = os.waitpid(os.posix_spawnp(command[0], command, os.environ, file_actions=silence), 0)
    elapsed = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) != expected:
        sys.exit(f"this did not exit with {expected}: {' '.join(command)}")
    return elapsed


if __name__ == "__main__":
    main()
