"""The columns under which a report is published."""

import re
from collections.abc import Iterator, Mapping

from gridlex.language.program import Program
from gridlex.language.report_plans import time_key
from gridlex.language.shapes import HOUR
from gridlex.reports import oasis
from gridlex.reports.outline import VERSION, Heading, Outline
from gridlex.rulebook.loading import Rulebook
from gridlex.rulebook.publishing import ALL, Channel, Report

DAY = Heading(name="trade_date", title="Trade date", type="date", source="trade_date")


def acronyms(book: Rulebook) -> dict[str, str]:
    """The words that the rules' own sentences write in capitals, by their spelling in a name."""
    sentences = " ".join(rule.says for rule in book.rules.values())
    return {word.lower(): word for word in re.findall(r"\b[A-Z]{2,}[a-z]?\b", sentences)}


def title_of(name: str, capitals: Mapping[str, str]) -> str:
    text = " ".join(capitals.get(word, word) for word in name.split("_"))
    return text[:1].upper() + text[1:]


def outline_of(program: Program, rule: Report, capitals: Mapping[str, str]) -> Outline:
    channel = program.book.rules[rule.published_on]
    assert isinstance(channel, Channel)
    headings = tuple(_headings(program, rule, channel, capitals))
    names = [each.name for each in headings]
    for name in [each for each in names if names.count(each) > 1 or not re.fullmatch(r"\w+", each)]:
        raise rule.error(
            f'it cannot be published with a column "{name}". Each name is one word, used once.', "names"
        )
    return Outline(
        name=rule.name,
        title=rule.title,
        says=rule.says,
        requirements=rule.implements,
        channel=channel.name,
        channel_title=channel.title,
        audience={role: "all" if parties == (ALL,) else "own" for role, parties in rule.audience.items()},
        corrections=rule.corrections,
        headings=headings,
        keys=program.shape(rule.name).dimensions,
        conceals=bool(rule.hides or rule.anonymises),
        delay=rule.delay,
    )


def _headings(
    program: Program, rule: Report, channel: Channel, capitals: Mapping[str, str]
) -> Iterator[Heading]:
    shape, is_oasis = program.shape(rule.name), channel.layout == "oasis"
    timed = time_key(program, rule, shape) if is_oasis else None

    def heading(source: str, title: str = "", **facts: object) -> Heading:
        name = rule.names.get(source) or channel.names.get(source) or (source.upper() if is_oasis else source)
        title = name if is_oasis else title or title_of(name, capitals)
        facts |= {"type": "integer"} if source in rule.anonymises else {}
        return Heading.model_validate({"name": name, "title": title, "source": source, **facts})

    yield from oasis.time_headings(timed, timed == HOUR) if timed else [oasis.DAY if is_oasis else DAY]
    for name in shape.dimensions:
        if name != timed and name not in rule.hides:
            yield heading(name, type=program.declared.axes[name].field_type)
    for name, found in shape.columns.items():
        column, unit = rule.columns[name], str(found.type.unit or "")
        kind = program.declared.axes[name].field_type if name in program.declared.axes else found.type.kind
        yield heading(name, column.title, type=kind, unit=unit, says=column.says, is_value=True)
    if rule.corrections:
        yield heading(
            VERSION, type="text", says="Whether the row is as first published, or corrects such a row."
        )
