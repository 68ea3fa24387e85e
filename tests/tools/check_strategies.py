#!/usr/bin/env python3
"""Put the problems of an entailment manifest to `skolem prove`, and compare with the expected verdicts.

Each line of the manifest is a JSON object with a `name`, an `expect` of `accept`, `type-error` or `diverges`, and
the `source` of a module whose last declaration is

    goal :: (GIVEN, ...) => Equal GIVEN -> ... -> Equal WANTED

Completion and CHR must decide every problem that does not diverge. Naive rewriting must only be sound.
Exits with 0 if the strategy does what it must.
"""

import argparse
import json
import subprocess
import sys
from collections import Counter
from pathlib import Path

VERDICTS = {0: "proved", 1: "not proved", 3: "limit"}
EXPECTED = {"accept": {"proved"}, "type-error": {"not proved"}, "diverges": set(VERDICTS.values())}
EXPECTED_OF_NAIVE = EXPECTED | {"accept": set(VERDICTS.values()), "type-error": {"not proved", "limit"}}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("skolem", type=Path, help="the binary")
    parser.add_argument("manifest", type=Path)
    parser.add_argument("--strategy", choices=["chr", "completion", "naive"], default="chr")
    arguments = parser.parse_args()
    expected = EXPECTED_OF_NAIVE if arguments.strategy == "naive" else EXPECTED

    totals: Counter[tuple[str, str]] = Counter()
    for line in arguments.manifest.read_text().splitlines():
        problem = json.loads(line)
        declarations, goal = problem["source"].split("goal :: ")
        query = entailment(goal.splitlines()[0])
        command = [arguments.skolem, "prove", "-", query, "--strategy", arguments.strategy]
        run = subprocess.run(command, input=declarations, text=True, capture_output=True, timeout=60, check=False)
        verdict = VERDICTS.get(run.returncode, f"exit {run.returncode}")
        totals[problem["expect"], verdict] += 1
        if verdict not in expected[problem["expect"]]:
            print(f"{problem['name']}: expected {problem['expect']}, got {verdict}: {query}")
    for (expect, verdict), count in sorted(totals.items()):
        print(f"{count:5} {expect:10} {verdict}")
    return 0 if totals and all(verdict in expected[expect] for expect, verdict in totals) else 1


def entailment(signature: str) -> str:
    """`(a ~ b) => Equal c d -> Equal e f` as `(a ~ b), c ~ d => e ~ f`."""
    context, _, body = signature.rpartition(" => ")
    *givens, wanted = (" ~ ".join(atoms(witness)[1:]) for witness in body.split(" -> "))
    return f"{', '.join(filter(None, [context, *givens]))} => {wanted}"


def atoms(application: str) -> list[str]:
    """Splits at the spaces outside brackets."""
    found, depth = [""], 0
    for character in application:
        depth += (character in "([") - (character in ")]")
        if character == " " and depth == 0:
            found.append("")
        else:
            found[-1] += character
    return found


if __name__ == "__main__":
    sys.exit(main())
