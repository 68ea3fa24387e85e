#!/usr/bin/env python3
"""Fail if `skolem fill` solves fewer theorems than docs/induction.md says, or is wrong or crashes on any.

The rules are those of the suites' own runner, but for its limit on time: the search is bounded by work, so the
scores here are the same on a slow machine.
"""

import argparse
import json
import runpy
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from conformance_floor import table

PAGE = Path(__file__).resolve().parents[2] / "docs" / "induction.md"

Case = dict[str, Any]
Referee = Callable[[Case, str, str], str]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("suites", type=Path, help="the folder with run.py and cases.jsonl")
    arguments = parser.parse_args()
    referee: Referee = runpy.run_path(str(arguments.suites / "run.py"))["ghc_objection"]
    cases = [json.loads(line) for line in (arguments.suites / "cases.jsonl").read_text().splitlines()]
    with ThreadPoolExecutor(2) as pool:
        outcomes = list(pool.map(lambda case: judge(arguments.binary.resolve(), case, referee), cases))

    judged = list(zip(cases, outcomes, strict=True))
    faults = [f"{case['name']}: {outcome}" for case, outcome in judged if outcome not in ("solved", "gave up")]
    solved = Counter(case["suite"] for case, outcome in judged if outcome == "solved")
    recorded = table([cell.strip() for cell in line.strip("|").split("|")] for line in PAGE.read_text().splitlines())
    for suite, row in recorded.items():
        print(f"{suite:12}{solved[suite]:4} solved")
        if solved[suite] < row["solved"]:
            faults.append(f"{suite}: solved went from {row['solved']:g} to {solved[suite]}")
    if faults or not recorded:
        sys.exit("\n".join(faults) or f"{PAGE} has no table of scores")


def judge(binary: Path, case: Case, referee: Referee) -> str:
    """`solved`, `gave up`, or what went wrong."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "Theorem.hs")
        path.write_text(case["source"])
        run = subprocess.run([binary, "fill", path], capture_output=True, text=True, check=False)
        is_false = case["suite"] == "false"
        if run.returncode == 0:
            return "a false claim was proved" if is_false else referee(case, run.stdout, folder) or "solved"
        if run.returncode not in (1, 3):
            return f"exit {run.returncode}"
        if "false-equality" in run.stderr:
            return "solved" if is_false else "a theorem was refuted"
        return "gave up"


if __name__ == "__main__":
    main()
