"""Reads the rulebook's folders, and lays overlays over them."""

import hashlib
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import Any, TypeVar, cast

from gridlex.errors import InputError, RuleError, suggest
from gridlex.rulebook.borrowing import Borrowing
from gridlex.rulebook.kinds import KINDS
from gridlex.rulebook.located import Source, entries
from gridlex.rulebook.rules import Column, Constraint, Cost, Derive, Model, Parameter, Rule, Table
from gridlex.rulebook.specs import Document, Reading, Requirement, Review
from gridlex.rulebook.stages import Stage
from gridlex.tables.formats import check_format
from gridlex.tables.problems import Errors
from gridlex.tables.text import read_text

R = TypeVar("R", bound=Rule)

FORMAT = 2
"""Of the rule language. A file that states none is in format 1, whatever this becomes."""
PACKAGE = Path(__file__).resolve().parents[1]
RULE_FOLDERS = ("rules", "formulations")
FOLDERS = (*RULE_FOLDERS, "specs", "features")
SUFFIXES = (".yaml", ".yml", ".feature")
# What a replacement keeps from the rule that it replaces, unless it says otherwise.
INHERITED = (
    *("says", "implements", "basis", "topic", "type", "unit", "by", "choices", "minimum", "maximum"),
    "rank_multiple",
)


@dataclass(frozen=True)
class Layer:
    """The files of the built-in rulebook or of one overlay."""

    root: Path
    label: str
    """What stands before a file's path in messages: nothing for the built-in rulebook."""
    files: Mapping[str, str]

    def shown(self, file: str) -> str:
        return str(PurePosixPath(self.label, file))


@dataclass
class Rulebook:
    layers: tuple[Layer, ...] = ()
    rules: dict[str, Rule] = field(default_factory=dict)
    overlaid: set[str] = field(default_factory=set)
    """The names of the rules that come from an overlay."""
    removed: set[str] = field(default_factory=set)
    borrowings: list[Borrowing] = field(default_factory=list)
    documents: dict[str, Document] = field(default_factory=dict)
    requirements: dict[str, Requirement] = field(default_factory=dict)
    readings: list[Reading] = field(default_factory=list)
    reviews: dict[str, Review] = field(default_factory=dict)

    def of_kind(self, kind: type[R]) -> list[R]:
        # pydantic's classes are slow at isinstance, so each is asked once.
        kinds = {each for each in set(map(type, self.rules.values())) if issubclass(each, kind)}
        return cast(list[R], [rule for rule in self.rules.values() if type(rule) in kinds])

    @property
    def digest(self) -> str:
        """A hash of what the rules say, whatever their layout and comments."""
        content = "".join(rule.model_dump_json(exclude_defaults=True) for rule in self.rules.values())
        return hashlib.sha256(content.encode()).hexdigest()


def load_rulebook(overlays: Sequence[Path] = ()) -> Rulebook:
    """The built-in rulebook, with each overlay laid over it in turn."""
    return assemble([builtin_layer(), *(read_layer(folder, folder.as_posix()) for folder in overlays)])


def builtin_root() -> Path:
    """A wheel carries the rulebook's folders inside the package, and a checkout has them at its top."""
    return PACKAGE / "book" if (PACKAGE / "book").is_dir() else PACKAGE.parents[1]


def builtin_layer(copy: Path | None = None) -> Layer:
    """The built-in rulebook, or the copy of it that a run keeps."""
    root = copy or builtin_root()
    return Layer(root, "", read_files(root, (root / folder for folder in FOLDERS)))


def read_layer(folder: Path, label: str) -> Layer:
    if not folder.is_dir():
        raise InputError(f"{folder} is not a folder. An overlay is a folder of rule files.")
    if not (files := read_files(folder, [folder])):
        raise InputError(f"{folder} holds no .yaml or .feature file, so it is not an overlay.")
    for name in (name for name, text in files.items() if not text.strip()):
        raise InputError(f"{folder / name}: the file is empty. Was it saved? Fill it in or remove it.")
    return Layer(folder, label, files)


def assemble(layers: Sequence[Layer]) -> Rulebook:
    book, errors = Rulebook(tuple(layers)), Errors()
    built_in: list[Stage] = []
    for number, layer in enumerate(layers):
        seen: dict[str, Source] = {}
        for file, text in layer.files.items():
            if file.lower().endswith(".feature"):
                continue
            topic = _topic(file)
            for fields, source in entries(text, layer.shown(file)):
                if fields.keys() == {"format"}:
                    _check_format(fields["format"], source)
                    continue
                with errors.noted():
                    if file.startswith("specs/"):
                        name = _add_spec(book, fields, source)
                    else:
                        name = _add_rule(book, fields, source, topic, overlay=number > 0)
                    if name and seen.setdefault(name, source) is not source:
                        raise RuleError(f'{source.at()}: "{name}" is already defined at {seen[name].at()}.')
            errors.raise_any()
        built_in = built_in if number else book.of_kind(Stage)
    _keep_results(book, built_in)
    _check_citations(book)
    _apply_borrowings(book)
    return book


def read_files(root: Path, folders: Iterable[Path]) -> dict[str, str]:
    named = [each for folder in folders for each in _files_in(folder, folder.relative_to(root).parts)]
    return {name: read_text(path) for name, path in named}


def _files_in(folder: Path, parts: tuple[str, ...]) -> Iterator[tuple[str, Path]]:
    """By name, without what is hidden. A link to a folder is not followed: it could be a circle."""
    try:
        found = sorted(os.scandir(folder), key=lambda entry: entry.name)
    except (FileNotFoundError, NotADirectoryError):
        return
    except OSError as error:
        raise InputError(f"{folder}: the folder cannot be read ({error.strerror}).") from None
    for entry in found:
        if entry.name.startswith("."):
            continue
        if entry.name.lower().endswith(tuple(f"{suffix}.txt" for suffix in SUFFIXES)):
            raise InputError(f"{folder / entry.name} would not be read. Take .txt off its name.")
        if entry.name.lower().endswith(SUFFIXES):
            yield "/".join([*parts, entry.name]), folder / entry.name
        if entry.is_dir(follow_symlinks=False):
            yield from _files_in(folder / entry.name, (*parts, entry.name))


def _check_format(found: object, source: Source) -> None:
    check_format(found, FORMAT, source.file)
    if found not in range(1, FORMAT + 1):
        raise RuleError(f"{source.at()}: the format is a whole number, such as {FORMAT}.")


def _topic(file: str) -> str:
    return next((part for part in PurePosixPath(file).parent.parts if part not in RULE_FOLDERS), "")


def _add_rule(
    book: Rulebook, fields: Mapping[str, Any], source: Source, topic: str, overlay: bool
) -> str | None:
    if "remove" in fields:
        _remove(book, fields, source)
        return None
    if next(iter(fields), "") == "holds_in":
        book.borrowings.append(Borrowing.build(fields, source))
        return None
    kind = next((word for word in fields if word in KINDS), None)
    if kind is None:
        raise RuleError(
            f"{source.at()}: a rule starts with its kind, one of {', '.join(KINDS)}."
            + suggest(next(iter(fields), ""), KINDS)
        )
    given: dict[str, Any] = {"topic": topic}
    replaced = book.rules.get(str(fields[kind])) if overlay else None
    if replaced and replaced.kind == kind:
        given |= {name: getattr(replaced, name) for name in INHERITED if hasattr(replaced, name)}
        if isinstance(replaced, Parameter):
            given["type"] = replaced.value_type
        if fields.get("columns"):
            given.pop("unit", None)
        if kind == Table.kind and isinstance(own := fields.get("columns", {}), dict):
            fields = {**fields, "columns": _kept_columns(replaced, fields) | own}
    elif overlay and "implements" not in fields:
        given["basis"] = "proposal"
    rule = KINDS[kind].build({**given, **fields}, source)
    if type(rule) is Derive and type(replaced) is Derive:
        rule = rule.completed_from(replaced)
    if rule.states_policy and not rule.citation:
        raise rule.error('say where the rule comes from, with "implements: [ID]" or "basis: practice".')
    book.rules[rule.name] = rule
    if overlay:
        book.overlaid.add(rule.name)
    return rule.name


def _kept_columns(replaced: Rule, fields: Mapping[str, Any]) -> dict[str, Column]:
    """A later release may add a column and read it, which an older overlay cannot have listed."""
    assert isinstance(replaced, Table)
    keys = fields.get("defines") or fields.get("keys")
    return replaced.columns if (keys if isinstance(keys, list) else [keys]) == [*replaced.dimensions] else {}


def _keep_results(book: Rulebook, built_in: Sequence[Stage]) -> None:
    """A later release may publish more and read it, which an older overlay cannot have listed."""
    free = book.rules.keys() - {name for stage in book.of_kind(Stage) for name in stage.publishes}
    for stage in built_in:
        own = book.rules.get(stage.name)
        if own is stage or not isinstance(own, Stage) or own.solves != stage.solves:
            continue
        kept: dict[str, Any] = {"publishes": (*own.publishes, *filter(free.__contains__, stage.publishes))}
        if own.rolls and stage.rolls:
            fills = {table: source for table, source in stage.rolls.fills.items() if {table, source} <= free}
            kept["rolls"] = own.rolls.model_copy(update={"fills": fills | own.rolls.fills})
        book.rules[own.name] = own.model_copy(update=kept)


def _remove(book: Rulebook, fields: Mapping[str, Any], source: Source) -> None:
    if len(fields) > 1:
        raise RuleError(f'{source.at()}: "remove" takes a name or a list of names, and no other field.')
    names = fields["remove"]
    for name in map(str, names if isinstance(names, list) else [names]):
        if book.rules.pop(name, None) is None:
            raise RuleError(f'{source.at()}: there is no rule "{name}" to remove.{suggest(name, book.rules)}')
        book.removed.add(name)


def _apply_borrowings(book: Rulebook) -> None:
    """Each must name what exists, and what it leaves out joins its models' own "without"."""
    models, topics = [each.name for each in book.of_kind(Model)], {each.topic for each in book.rules.values()}
    for each in book.borrowings:
        named = {"holds_in": each.models, "rules": each.rules, "without": each.without}
        for place, names in named.items():
            known, what = (models, "model") if place == "holds_in" else (book.rules, "rule")
            for name in (name for name in names if name not in known and name not in book.removed):
                raise each.error(f'there is no {what} "{name}".{suggest(name, known)}', place)
        for topic in (topic for topic in each.topics if topic not in topics and not book.removed):
            raise each.error(f'no rule has the topic "{topic}".{suggest(topic, topics)}', "topics")
        for name in (name for name in each.without if name in book.rules):
            if not isinstance(book.rules[name], Constraint | Cost):
                raise each.error(
                    f"only a constraint or cost can be left out, and {name} is neither.", "without"
                )
        for model in (book.rules.get(name) for name in each.models):
            if isinstance(model, Model) and each.without:
                book.rules[model.name] = model.model_copy(update={"without": (*model.without, *each.without)})


def _add_spec(book: Rulebook, fields: Mapping[str, Any], source: Source) -> str | None:
    if "document" in fields:
        document = Document.build(fields, source)
        book.documents[document.document] = document
        return document.document
    if "ids" in fields:
        book.readings.append(Reading.build(fields, source))
        return None
    if "reviewed" in fields:
        review = Review.build(fields, source)
        book.reviews[review.reviewed] = review
        return None
    requirement = Requirement.build(fields, source)
    book.requirements[requirement.id] = requirement
    return requirement.id


def _check_citations(book: Rulebook) -> None:
    citing = [(rule.source, "implements", rule.implements) for rule in book.rules.values()]
    citing += [(reading.source, "ids", reading.ids) for reading in book.readings]
    errors = Errors()
    for source, place, ids in citing:
        for cited in ids:
            if cited not in book.requirements:
                hint = suggest(cited, book.requirements)
                errors.add(RuleError(f'{source.at(place)}: no spec has the ID "{cited}".{hint}'))
    errors.raise_any()
