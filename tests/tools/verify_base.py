#!/usr/bin/env python3
"""Check the embedded interfaces against the libraries of the installed GHC, which must be 9.0.

The interfaces are given dummy bindings and compiled by GHC. GHC is then asked the same questions about them and
about the real libraries: exports, types, kinds, roles, fixities, definitions and instances.
"""

import re
import sys
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path

from base_facts import Library, bare, build_asker

INTERFACES = Path(__file__).resolve().parents[2] / "crates/resolve/base"
EXTENSIONS = (
    "AllowAmbiguousTypes ConstraintKinds CUSKs DataKinds DefaultSignatures FlexibleContexts FlexibleInstances GADTs "
    "PackageImports PatternSynonyms PolyKinds QuantifiedConstraints RankNTypes RoleAnnotations "
    "StandaloneKindSignatures TypeFamilies TypeFamilyDependencies FunctionalDependencies TypeOperators "
    "UndecidableInstances ViewPatterns"
)
# GHC has rules for its own versions of these alone.
BUILT_IN = {"Skolem.Base": ["Coercible", "Constraint", "Type"], "Skolem.Literals": ["Symbol"]}
# The differences that are meant, each with its reason.
MEANT = re.compile("|".join(re.findall(r"^[^#\n].*", (INTERFACES / "differences.txt").read_text(), re.MULTILINE)))


def main() -> int:
    sources = {path.stem: path.read_text() for path in sorted(INTERFACES.glob("*.hs"))}
    public = sorted((module for module in sources if not module.startswith("Skolem.")), key=lambda m: m != "Prelude")
    with tempfile.TemporaryDirectory() as folder:
        asker = build_asker(Path(folder))
        ours = compile_interfaces(asker, sources, Path(folder))
        newer = {module: listed("newer", sources[module]) for module in public}
        installed = [name for name in public if not newer[name] or set(map(bare, ours.exports[name])) - newer[name]]
        real = Library.ask(asker, installed)
    return compare(ours, real, {module: sources[module] for module in installed})


def compare(ours: Library, real: Library, sources: Mapping[str, str]) -> int:
    ours.restrict({module: listed("newer", source) for module, source in sources.items()})
    real.restrict({module: listed("unsupported", source) for module, source in sources.items()})
    shared = ours.type_names() & real.type_names()
    found, expected = set(ours.facts(shared)), set(real.facts(shared))
    differences = [(fact, "missing") for fact in expected - found] + [(fact, "wrong") for fact in found - expected]
    differences += [(fact, "misplaced") for fact in orphans(ours, shared) - orphans(real, shared)]
    problems = [f"{verdict}: {fact}" for fact, verdict in sorted(differences)]
    problems = [problem for problem in problems if not MEANT.search(problem)]
    for problem in problems:
        print(problem)
    meant = len(differences) - len(problems)
    print(f"{len(sources)} modules, {len(expected)} facts, {meant} meant differences, {len(problems)} problems")
    return 1 if problems else 0


def listed(label: str, source: str) -> set[str]:
    lines = re.findall(rf"^-- {label}: (.*)", source, re.MULTILINE)
    return {name.strip("()") for line in lines for name in line.split()}


def orphans(library: Library, shared: set[str]) -> set[str]:
    """Any other instance lies beside its class or one of its types, and so is visible wherever it is needed."""
    return {
        f"{instance['module']} holds the orphan {library.instance(instance)}"
        for instance in library.instances
        if instance["orphan"] and library.mentioned(instance["type"]) <= shared
    }


def compile_interfaces(asker: Path, sources: Mapping[str, str], folder: Path) -> Library:
    for module, source in sources.items():
        path = folder / (module.replace(".", "/") + ".hs")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(as_module(module, source))
    extensions = (f"-X{name}" for name in EXTENSIONS.split())
    return Library.ask(asker, ["-fdefer-type-errors", "-fkeep-going", "-w", f"-i{folder}", *extensions, *sources])


def as_module(module: str, source: str) -> str:
    """Turn an interface into a module that GHC compiles, and that means the same."""
    source += "".join(f"{line}\n" for line in completions(module, re.sub(r"\n +", " ", source)))
    source = re.sub(r"^  default (\S+) ::.*(\n    .*)*", r"\g<0>\n  \1 = \1", source, flags=re.MULTILINE)
    source = re.sub(r"^deriving instance", "instance", source, flags=re.MULTILINE)
    if module in BUILT_IN:
        names = BUILT_IN[module]
        source = re.sub(rf"^(data|class|type role) ({'|'.join(names)})\b.*\n", "", source, flags=re.MULTILINE)
        header = f'(module {module}, module GHC.Types) where\nimport "ghc-prim" GHC.Types ({", ".join(names)})'
        source = source.replace(f"module {module} where", f"module {module} {header}")
    return source


def completions(module: str, source: str) -> Iterator[str]:
    """A binding for each signature, and the roles that an abstract type has unless it says otherwise."""
    for names in re.findall(r"^((?:\S+, )*[a-z_(]\S*) ::", source, re.MULTILINE):
        for name in names.split(", "):
            yield f"{name} = ({module}.{name[1:]}" if name.startswith("(") else f"{name} = {module}.{name}"
    for name, signature in re.findall(r"^pattern (\S+) :: (.*)", source, re.MULTILINE):
        fields = [f"x{index}" for index in range(outermost(signature).count("->"))]
        yield f"pattern {name} {' '.join(fields)} <- ((\\_ -> let x = x in x) -> ({', '.join(fields)}))"
    for name, rest in re.findall(r"^data (\S+)([^=\n]*)$", source, re.MULTILINE):
        parameters, _, kind = outermost(rest).partition("::")
        if "where" not in rest and f"type role {name} " not in source and name not in ("Type", "Constraint"):
            yield f"type role {name}" + " representational" * (len(parameters.split()) + kind.count("->"))


def outermost(text: str) -> str:
    """Replace each part in brackets by a word."""
    inner = re.sub(r"\([^()]*\)", "x", text)
    return text if inner == text else outermost(inner)


if __name__ == "__main__":
    sys.exit(main())
