"""Ask an installed GHC about some modules, and word its answers as facts that can be compared."""

import json
import subprocess
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

# A tagged list, as `library_facts.hs` prints it.
Type = list[Any]
# The namespace, the defining module and the name, with spaces between.
Key = str
TYPE: Type = ["constructor", "type GHC.Types Type"]
# These are synonyms or primitives on one side alone.
UNEXPANDED = {"Type", "Constraint", "HasCallStack", "Nat"}


def run(*command: str) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout


def build_asker(folder: Path) -> Path:
    source = Path(__file__).with_name("library_facts.hs")
    run("ghc", "-v0", "-package", "ghc", "-outputdir", str(folder), "-o", str(folder / "ask"), str(source))
    return folder / "ask"


def bare(key: Key) -> str:
    return key.split()[2]


@dataclass
class Library:
    """What GHC knows of some modules. `names` calls each entity after the first module that exports it."""

    exports: dict[str, list[Key]]
    entities: Mapping[Key, Any]
    instances: Sequence[Any]
    equations: Sequence[Any]
    names: dict[Key, str] = field(default_factory=dict)

    @staticmethod
    def ask(asker: Path, arguments: Sequence[str]) -> "Library":
        return Library(**json.loads(run(str(asker), run("ghc", "--print-libdir").strip(), *arguments)))

    def restrict(self, left_out: Mapping[str, set[str]]) -> None:
        """Keep the modules of `left_out`, without the names that it lists."""
        self.exports = {
            module: [key for key in self.exports[module] if bare(key) not in names and self.is_plain(key)]
            for module, names in left_out.items()
        }
        for module, keys in self.exports.items():
            for key in keys:
                self.names.setdefault(key, f"{module}.{bare(key)}")

    def is_plain(self, key: Key) -> bool:
        """Tuples are syntax, and a name with `#`, or a constructor of unboxed fields, needs MagicHash."""
        entity = self.entities.get(key, {})
        names = {bare(key), *(self.mentioned(entity["type"]) if entity.get("sort") == "constructor" else ())}
        return not bare(key).startswith("(") and not any("#" in name for name in names)

    def name(self, key: Key) -> str:
        return self.names.get(key, bare(key))

    def type_names(self) -> set[str]:
        return {self.name(key) for key in self.entities if key.startswith("type")}

    def facts(self, shared: set[str]) -> Iterator[str]:
        """Instances and equations count only if every type in them is `shared` with the other side."""
        for module, keys in self.exports.items():
            yield from (f"{module} exports the {key.split()[0]} {self.name(key)}" for key in keys)
        for key, name in self.names.items():
            yield from (f"{name} {fact}" for fact in self.describe(self.entities[key]))
        for instance in self.instances:
            if self.mentioned(instance["type"]) <= shared:
                yield f"instance {self.instance(instance)}"
        for equation in self.equations:
            if self.mentioned(equation) <= shared:
                yield f"type instance {self.equation(equation)}"

    def describe(self, entity: Any) -> Iterator[str]:
        yield f"is {entity['fixity']}"
        if "type" in entity:
            yield f":: {self.show(entity['type'], {})}"
        if "kind" in entity:
            yield f"has the kind {self.show(entity['kind'], {})}"
        if entity["sort"] in ("data", "newtype"):
            yield f"has the roles {' '.join(entity['roles'])}"
        members = [self.name(key) for key in entity.get("members", []) if key in self.names]
        if members or entity["sort"] not in ("data", "newtype"):
            yield f"is a {entity['sort']} with {sorted(members) if entity['sort'] == 'class' else members}"
        for part in ("open", "injective", "strict"):
            if part in entity:
                yield f"has {part} {entity[part]}"
        if "minimal" in entity:
            yield f"needs the methods {entity['minimal']}"
        if entity.get("fields"):
            yield f"has the fields {[bare(key) for key in entity['fields']]}"
        parameters = {name: f"t{index}" for index, (name, _) in enumerate(entity.get("parameters", []))}
        for superclass in entity.get("superclasses", []):
            yield f"has the superclass {self.show(superclass, dict(parameters))}"
        for sides in entity.get("dependencies", []):
            yield f"has the dependency {[[parameters[name] for name in side] for side in sides]}"
        for method, signature in entity.get("defaults", []):
            yield f"has the default {bare(method)} :: {self.show(signature, dict(parameters))}"
        if "body" in entity:
            yield f"= {self.show(entity['body'], dict(parameters))}"
        for index, branch in enumerate(entity.get("branches", [])):
            yield f"has the equation {index}: {self.equation(branch)}"

    def instance(self, instance: Any) -> str:
        """The order of an instance's variables and context has no meaning."""
        body: Type = instance["type"]
        context: list[Type] = []
        while body[0] in ("forall", "context"):
            context += body[1:2] if body[0] == "context" else []
            body = body[-1]
        variables: dict[str, str] = {}
        head = self.show(body, variables)
        return f"{head}{instance['overlap']} <= {sorted(self.show(each, variables) for each in context)}"

    def equation(self, sides: Sequence[Type]) -> str:
        variables: dict[str, str] = {}
        return " = ".join(self.show(side, variables) for side in sides)

    def mentioned(self, tree: Sequence[Any]) -> set[str]:
        if tree[0] == "constructor":
            tree = self.expand(list(tree))
        is_type = tree[0] == "constructor" and tree[1].startswith("type") and tree != TYPE
        below = (self.mentioned(part) for part in tree if isinstance(part, list))
        return ({self.name(tree[1])} if is_type else set()).union(*below)

    def expand(self, type_: Type) -> Type:
        """Unfold the synonyms at the head. Every `TYPE r` is `Type`, since the interfaces have no unlifted types."""
        if type_[0] != "constructor":
            return type_
        _, key, *arguments = type_
        if bare(key) in ("TYPE", "Type"):
            return TYPE
        entity = self.entities.get(key, {})
        names = [name for name, _ in entity.get("parameters", [])]
        if "body" not in entity or bare(key) in UNEXPANDED or len(arguments) < len(names):
            return type_
        body = substitute(entity["body"], dict(zip(names, arguments, strict=False)))
        return self.expand(apply(body, arguments[len(names) :]))

    def show(self, type_: Type, variables: dict[str, str]) -> str:
        """Variables are numbered as they are bound, so the text shows the order that type applications follow."""
        match self.expand(type_):
            case ["variable", name]:
                return variables.setdefault(name, f"t{len(variables)}")
            case ["forall", name, kind, visibility, body]:
                inner = variables | {name: f"t{len(variables)}"}
                binder = f"{inner[name]} :: {self.show(kind, variables)}".removesuffix(" :: Type")
                binder = f"{{{binder}}}" if visibility == "[infrd]" else f"({binder})"
                return f"forall {binder}{' ->' if visibility == '[req]' else '.'} {self.show(body, inner)}"
            case ["context", ["constructor", key], body] if bare(key) == "HasCallStack":
                return self.show(body, variables)
            case ["context", constraint, body]:
                return f"{self.show(constraint, variables)} => {self.show(body, variables)}"
            case ["function", argument, result]:
                return f"({self.show(argument, variables)} -> {self.show(result, variables)})"
            case ["apply", function, argument]:
                return f"({self.show(function, variables)} {self.show(argument, variables)})"
            case ["constructor", key, *arguments]:
                name = bare(key) if bare(key) in UNEXPANDED else self.name(key)
                parts = [name, *(self.show(argument, variables) for argument in arguments)]
                return f"({' '.join(parts)})" if arguments else name
            case other:
                return str(other[1])


def apply(function: Type, arguments: Sequence[Type]) -> Type:
    for argument in arguments:
        function = [*function, argument] if function[0] == "constructor" else ["apply", function, argument]
    return function


def substitute(type_: Type, values: Mapping[str, Type]) -> Type:
    match type_:
        case ["variable", name]:
            return values.get(name, type_)
        case ["apply", function, argument]:
            return apply(substitute(function, values), [substitute(argument, values)])
        case ["forall", name, kind, visibility, body]:
            inner = {**values, name: ["variable", f"{name}%"]}
            return ["forall", f"{name}%", substitute(kind, values), visibility, substitute(body, inner)]
    return [substitute(part, values) if isinstance(part, list) else part for part in type_]
