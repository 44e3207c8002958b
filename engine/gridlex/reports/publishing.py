"""Works out each report's rows, with who may see each row and for how long."""

import hmac
from collections.abc import Mapping
from dataclasses import replace
from urllib.parse import quote

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from gridlex.language.frames import Frame
from gridlex.language.linear import Array, Bools, Ints
from gridlex.language.report_plans import SETTINGS, parties_of, time_key
from gridlex.language.shapes import HOUR
from gridlex.language.values import VALUE, Rows
from gridlex.language.workspace import Workspace
from gridlex.reports import oasis
from gridlex.reports.editions import Edition
from gridlex.reports.layout import acronyms, outline_of
from gridlex.reports.outline import CURRENT, KEPT_DAYS, ORIGINAL, SEEN_BY, VERSION, Outline, key_column
from gridlex.rulebook.publishing import Report
from gridlex.tables.fields import FieldType
from gridlex.tables.lazy import Lazy

TYPES = {"number": pa.float64(), "integer": pa.int64(), "boolean": pa.bool_(), "date": pa.date32()}
TYPES |= {"time": pa.timestamp("ms", "UTC"), "text": pa.string()}


def publish(workspace: Workspace, secret: str) -> Mapping[str, Edition]:
    """`secret` keys the numbers that stand for anonymised names."""
    program = workspace.program
    rules, capitals = {rule.name: rule for rule in program.book.of_kind(Report)}, acronyms(program.book)

    def edition(name: str) -> Edition:
        outline = outline_of(program, rules[name], capitals)
        return Edition(outline, _Publisher(workspace, rules[name], outline, secret).table)

    return Lazy(rules, edition)


def mark(role: str, party: str) -> str:
    """What a row's SEEN_BY holds for each party that sees it. No mark is part of another."""
    return f"<{role}={quote(party, safe='')}>"


class _Publisher:
    def __init__(self, workspace: Workspace, rule: Report, outline: Outline, secret: str) -> None:
        self.workspace, self.rule, self.outline, self.secret = workspace, rule, outline, secret
        self.plan = workspace.program.plan(rule.name)

    def table(self) -> pa.Table:
        workspace, rule = self.workspace, self.rule
        value, shape = workspace.value(rule.name), workspace.program.shape(rule.name)
        with workspace.running(rule):
            self.evaluator = workspace.scope_of(rule.name).evaluator
            frame, rows = self.evaluator.rows(self.plan.domain)
            settings = {n: self.evaluator.array(e, frame) for n, e in self.plan.parts[SETTINGS].nodes.items()}
            seen_by = self._seen_by(frame, rows)
        if value.rows.size != rows.size or rule.name in workspace.given_names:
            raise rule.error(f"{rule.name} is a report, so nothing can stand in for its rows.")
        data = {**rows.keys, **{name: value.numbers(name) for name in shape.columns}}
        for name in [each for each, found in shape.columns.items() if found.type.kind == "number"]:
            data[name] = np.round(data[name].astype(float), rule.columns[name].decimals)
        for name in rule.anonymises:
            data[name] = self._pseudonyms(name, data[name])
        data["trade_date"] = np.repeat(workspace.value("trade_date").numbers(), rows.size)
        data[VERSION] = np.full(rows.size, workspace.codec.code(ORIGINAL))
        timed = self._time_columns(rows, settings.get("minutes"))
        axes = workspace.program.declared.axes
        # Anonymised rows go by their numbers, or else their order would tell whose they are.
        by_name = [
            name for name in rows.keys if axes[name].field_type == "text" and name not in rule.anonymises
        ]
        ranks = [workspace.codec.places(data[name]) if name in by_name else data[name] for name in rows.keys]
        order = np.lexsort(ranks[::-1]) if ranks else np.arange(rows.size)
        blanks = {name: blank[order] for name, blank in value.blanks.items()}
        columns = {}
        for place, each in enumerate(self.outline.headings):
            cells = timed[place] if place < len(timed) else data[each.source]
            columns[each.name] = self._array(cells[order], each.type, blanks.get(each.source))
        for name, key in rows.keys.items():
            columns[key_column(name)] = self._array(key[order], axes[name].field_type)
        columns[SEEN_BY] = seen_by.take(order)
        columns[KEPT_DAYS] = self._array(settings["retention"][order], "number")
        columns[CURRENT] = pa.array(np.ones(rows.size, dtype=bool))
        return pa.table(columns)

    def _time_columns(self, rows: Rows, minutes: Array | None) -> list[Array]:
        key = time_key(self.workspace.program, self.rule, self.workspace.program.shape(self.rule.name))
        if key is None or not self.outline.headings[0].in_gmt:
            return []
        if key != HOUR:
            assert minutes is not None
            return oasis.time_columns(rows.keys[key], minutes)
        starts = self.workspace.value("hour_start").numbers()[0] + (rows.keys[HOUR] - 1) * 3600
        return oasis.time_columns(starts, np.full(rows.size, 60))

    def _seen_by(self, frame: Frame, rows: Rows) -> pa.Array:
        marks = [pa.repeat("", rows.size)]
        for role in self.rule.audience:
            for part in parties_of(self.plan, role):
                inner, found = self.evaluator.rows(replace(part.domain, keys=self.plan.domain.keys), frame)
                # A row whose party is missing is seen by nobody in that role.
                named = self.evaluator.present(part.nodes[VALUE], inner)
                parties, place = np.unique(
                    self.evaluator.array(part.nodes[VALUE], inner.filter(named)), return_inverse=True
                )
                texts = [mark(role, each) for each in self.workspace.codec.words(parties, "text")]
                row = rows.index.find(list(found.keys.values()), found.size)[named]
                order = row.argsort(kind="stable")
                starts = row[order].searchsorted(np.arange(rows.size + 1))
                by_row = pa.LargeListArray.from_arrays(
                    starts, pa.array(texts, pa.string()).take(place[order])
                )
                marks.append(pc.binary_join(by_row, ""))
        return pc.binary_join_element_wise(*marks, "")

    def _pseudonyms(self, name: str, data: Array) -> Ints:
        """Each report has its own, so that a name guessed from one report is not given away in another."""
        shape, axes = self.workspace.program.shape(self.rule.name), self.workspace.program.declared.axes
        kind = shape.columns[name].type.kind if name in shape.columns else axes[name].type.kind
        members, place = np.unique(data, return_inverse=True)
        digests = [
            hmac.digest(self.secret.encode(), f"{self.rule.name}.{name}={word}".encode(), "sha256")
            for word in self.workspace.codec.words(members, kind)
        ]
        return np.array([int.from_bytes(digest[:5]) for digest in digests], dtype=np.int64)[place]

    def _array(self, data: Array, type: FieldType, blank: Bools | None = None) -> pa.Array:
        if type == "text":
            place, codes = pd.factorize(data)
            texts = pa.array(self.workspace.codec.words(codes, "text"), pa.string())
            return texts.take(pa.array(place, mask=blank))
        if type == "number":
            data = data.astype(float) + 0.0
        elif type != "boolean":
            data = data.astype(np.int32 if type == "date" else np.int64) * (1000 if type == "time" else 1)
        return pa.array(data, mask=blank).cast(TYPES[type])
