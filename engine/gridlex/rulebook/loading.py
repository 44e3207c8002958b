"""Makes a rulebook of its files, and lays overlays over it."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import Any, TypeVar, cast

from gridlex.errors import RuleError, suggest
from gridlex.rulebook import inheritance
from gridlex.rulebook.borrowing import Borrowing, apply_borrowings
from gridlex.rulebook.cache import cached
from gridlex.rulebook.kinds import KINDS
from gridlex.rulebook.layers import (
    RULE_FOLDERS,
    Layer,
    is_feature,
    read_layers,
    texts_of,
)
from gridlex.rulebook.located import Source, Strict, entries
from gridlex.rulebook.packing import Packer, family
from gridlex.rulebook.rules import Rule
from gridlex.rulebook.specs import Document, Reading, Requirement, Review
from gridlex.rulebook.stages import Stage
from gridlex.tables.formats import check_format
from gridlex.tables.problems import Errors

R = TypeVar("R", bound=Rule)

FORMAT = 2
"""Of the rule language. A file that states none is in format 1, whatever this becomes."""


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


_PACKER = Packer([Rulebook, Source, *family(Strict)])


def load_rulebook(overlays: Sequence[Path] = ()) -> Rulebook:
    """The built-in rulebook, with each overlay laid over it in turn."""
    return assemble(read_layers(overlays))


def assemble(layers: Sequence[Layer]) -> Rulebook:
    stacked = tuple(layers)
    packer = _PACKER.knowing(stacked)
    return cached("rulebook", texts_of(stacked), lambda: _assemble(stacked), packer.pack, packer.unpack)


def _assemble(layers: tuple[Layer, ...]) -> Rulebook:
    book, errors = Rulebook(layers), Errors()
    built_in: list[Stage] = []
    for number, layer in enumerate(layers):
        seen: dict[str, Source] = {}
        for file, text in layer.files.items():
            if is_feature(file):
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
    inheritance.keep_results(book.rules, built_in)
    _check_citations(book)
    apply_borrowings(book.borrowings, book.rules, book.removed)
    return book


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
    replaced = book.rules.get(str(fields[kind])) if overlay else None
    if replaced and replaced.kind == kind:
        rule = inheritance.replacement(replaced, fields, source)
    else:
        is_proposal = overlay and "implements" not in fields
        given = {"topic": topic} | ({"basis": "proposal"} if is_proposal else {})
        rule = KINDS[kind].build({**given, **fields}, source)
    if rule.states_policy and not rule.citation:
        raise rule.error('say where the rule comes from, with "implements: [ID]" or "basis: practice".')
    book.rules[rule.name] = rule
    if overlay:
        book.overlaid.add(rule.name)
    return rule.name


def _remove(book: Rulebook, fields: Mapping[str, Any], source: Source) -> None:
    if len(fields) > 1:
        raise RuleError(f'{source.at()}: "remove" takes a name or a list of names, and no other field.')
    names = fields["remove"]
    for name in map(str, names if isinstance(names, list) else [names]):
        if book.rules.pop(name, None) is None:
            raise RuleError(f'{source.at()}: there is no rule "{name}" to remove.{suggest(name, book.rules)}')
        book.removed.add(name)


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
