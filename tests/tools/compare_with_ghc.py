#!/usr/bin/env python3
"""Compare skolem's verdicts with those of an installed GHC, over Haskell files and folders of them.

Prints each file on which they differ, then the totals. Exits with 0 only if they agree on every file.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from enum import Enum
from fnmatch import fnmatch
from pathlib import Path

# What skolem reads without a pragma. CUSKs comes after StandaloneKindSignatures, which would switch it off.
DIALECT = (
    "BangPatterns BinaryLiterals ConstraintKinds DataKinds DeriveTraversable EmptyCase EmptyDataDeriving "
    "ExistentialQuantification ExplicitNamespaces FlexibleContexts FlexibleInstances FunctionalDependencies "
    "GADTs GeneralizedNewtypeDeriving ImportQualifiedPost InstanceSigs KindSignatures LambdaCase "
    "MultiParamTypeClasses MultiWayIf NamedFieldPuns NumericUnderscores PolyKinds RankNTypes "
    "ScopedTypeVariables StandaloneDeriving StandaloneKindSignatures CUSKs TupleSections TypeApplications "
    "TypeFamilies TypeOperators UnicodeSyntax"
)
SECONDS_PER_FILE = 60


class Outcome(Enum):
    AGREE = "agree"
    UNSOUND = "accepted, but GHC rejects"
    FALSE_ERROR = "rejected, but GHC accepts"
    MISPLACED = "rejected in another declaration"
    COVERAGE = "different missing patterns"
    NO_VERDICT = "no verdict"
    FAILED = "crashed or timed out"


@dataclass(frozen=True)
class Verdict:
    """A checker's answer for one file: `accepted` is None if it gave none. Messages are keyed by line."""

    accepted: bool | None
    errors: dict[int, str]
    missing_patterns: dict[int, str]


def main() -> int:
    options = parse_options()
    files = [file for file in haskell_files(options.paths) if not any(fnmatch(str(file), g) for g in options.exclude)]
    if not files:
        sys.exit("no .hs or .lhs files to compare")
    totals: Counter[Outcome] = Counter()
    with ThreadPoolExecutor(options.jobs) as pool:
        for file, (outcome, details) in zip(files, pool.map(lambda f: compare(f, options), files), strict=True):
            totals[outcome] += 1
            if outcome is not Outcome.AGREE:
                print(f"{file}: {outcome.value}", *(f"    {line}" for line in details), sep="\n", flush=True)
    print(f"{len(files)} files:", "; ".join(f"{totals[each]} {each.value}" for each in Outcome if totals[each]))
    return 0 if totals[Outcome.AGREE] == len(files) else 1


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="a file, or a folder to search")
    parser.add_argument("--skolem", default="skolem", help="the skolem binary (default: from PATH)")
    parser.add_argument("--ghc", default="ghc", help="the GHC binary (default: from PATH)")
    parser.add_argument("--dialect", action="store_true", help="give GHC the extensions that skolem has always on")
    parser.add_argument("--coverage", action="store_true", help="also compare with GHC's -Wincomplete-patterns")
    parser.add_argument("--exclude", action="append", default=[], metavar="GLOB", help="skip paths that match")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="files to check at once")
    options = parser.parse_args()
    for path in options.paths:
        if not path.exists():
            parser.error(f"{path} does not exist")
    for program in (options.skolem, options.ghc):
        if not shutil.which(program):
            parser.error(f"cannot run {program}")
    return options


def haskell_files(paths: Sequence[Path]) -> Iterator[Path]:
    for path in paths:
        if path.is_dir():
            yield from sorted(file for file in path.rglob("*") if file.suffix in (".hs", ".lhs"))
        else:
            yield path


def compare(file: Path, options: argparse.Namespace) -> tuple[Outcome, list[str]]:
    source = file.read_text(errors="replace")
    try:
        ours, theirs = ask_skolem(file, options), ask_ghc(file, source, options)
    except (subprocess.SubprocessError, json.JSONDecodeError) as failure:
        return Outcome.FAILED, [str(failure)]

    def declarations(messages: dict[int, str]) -> set[int]:
        return {declaration_start(source, line) for line in messages}

    errors = side_by_side(ours.errors, theirs.errors)
    if ours.accepted is None:
        return Outcome.NO_VERDICT, errors
    if ours.accepted != theirs.accepted:
        return Outcome.UNSOUND if ours.accepted else Outcome.FALSE_ERROR, errors
    if theirs.errors and declarations(ours.errors).isdisjoint(declarations(theirs.errors)):
        return Outcome.MISPLACED, errors
    same_coverage = declarations(ours.missing_patterns) == declarations(theirs.missing_patterns)
    if options.coverage and ours.accepted and not same_coverage:
        return Outcome.COVERAGE, side_by_side(ours.missing_patterns, theirs.missing_patterns)
    return Outcome.AGREE, []


def ask_skolem(file: Path, options: argparse.Namespace) -> Verdict:
    command = [options.skolem, "check", "--format", "json", "--verify", str(file)]
    run = subprocess.run(command, check=False, capture_output=True, text=True, timeout=SECONDS_PER_FILE)
    if run.returncode not in (0, 1, 3):
        raise subprocess.CalledProcessError(run.returncode, command)
    verdict = Verdict({0: True, 1: False, 3: None}[run.returncode], {}, {})
    for diagnostic in json.loads(run.stdout)["files"][0]["diagnostics"]:
        line = diagnostic["span"]["start"]["line"]
        if diagnostic["severity"] == "error":
            verdict.errors.setdefault(line, diagnostic["message"])
        elif diagnostic["code"] == "missing-patterns":
            verdict.missing_patterns.setdefault(line, diagnostic["message"])
    return verdict


def ask_ghc(file: Path, source: str, options: argparse.Namespace) -> Verdict:
    # Not `-w`: with its other warnings off, GHC 9.0 reports missing patterns that it otherwise rules out.
    flags = ["--make", "-v0", "-fno-code", "-ddump-json", f"-i{import_root(file, source)}"]
    if options.coverage:
        flags.append("-Wincomplete-patterns")
    if options.dialect:
        flags += [f"-X{name}" for name in DIALECT.split()]
    if not re.search(r"^(> *)?main\b", source, re.MULTILINE):
        # skolem needs no `main`. GHC wants one only of the module that `-main-is` names.
        flags += ["-main-is", "NoSuchModule"]
    with tempfile.TemporaryDirectory() as folder:
        command = [options.ghc, *flags, "-outputdir", folder, str(file)]
        run = subprocess.run(
            command, check=False, capture_output=True, text=True, errors="replace", timeout=SECONDS_PER_FILE
        )
    verdict = Verdict(run.returncode == 0, {}, {})
    for message in (json.loads(line) for line in run.stdout.splitlines() if line.startswith("{")):
        if message["span"] and Path(message["span"]["file"]) == file:
            line = message["span"]["startLine"]
            if message["severity"] != "SevWarning":
                verdict.errors.setdefault(line, message["doc"])
            elif message["reason"] == "Opt_WarnIncompletePatterns":
                verdict.missing_patterns.setdefault(line, message["doc"])
    return verdict


def import_root(file: Path, source: str) -> Path:
    """The folder that imports are relative to: `src` for module `A.B` in `src/A/B.hs`."""
    header = re.search(r"^(?:> *)?module\s+([\w.']+)", source, re.MULTILINE)
    depth = header[1].count(".") if header else 0
    return file.parent.joinpath(*[".."] * depth)


def declaration_start(source: str, line: int) -> int:
    """The first line of the top-level declaration around `line`, with its signature and earlier clauses."""
    start, name = 1, ""
    for number, text in enumerate(source.splitlines()[:line], start=1):
        word = re.match(r"(?:> )?([\w(][^\s,]*)", text)
        if word and (word[1] != name or name in ("class", "instance", "data", "newtype", "deriving")):
            start, name = number, word[1]
    return start


def side_by_side(ours: dict[int, str], theirs: dict[int, str]) -> list[str]:
    return [
        f"{checker}, line {line}: {message.splitlines()[0]}"
        for checker, messages in (("skolem", ours), ("GHC", theirs))
        for line, message in sorted(messages.items())
    ]


if __name__ == "__main__":
    sys.exit(main())
