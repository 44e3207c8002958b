"""Reads the XML envelope in which OASIS sends every report and every error."""

from dataclasses import dataclass, field
from xml.parsers import expat

import pandas as pd
import pyarrow as pa

from gridlex.errors import InputError
from gridlex.importers.oasis.downloads import CUT_SHORT
from gridlex.tables.grid import Grid, check_shape

Record = dict[str, str]

_ROOTS = ("OASISReport", "OASISMaster")
_RECORDS = ("REPORT_HEADER", "REPORT_DATA", "ERROR")
_ENDS_EARLY = (
    expat.errors.XML_ERROR_NO_ELEMENTS,
    expat.errors.XML_ERROR_UNCLOSED_TOKEN,
    expat.errors.XML_ERROR_PARTIAL_CHAR,
)


@dataclass
class Envelope:
    source: str
    root: str = ""
    reports: set[str] = field(default_factory=set)
    rows: list[Record] = field(default_factory=list)
    """Each REPORT_DATA, with the MKT_TYPE of the header above it."""
    lines: list[int] = field(default_factory=list)

    @property
    def is_oasis(self) -> bool:
        return self.root in _ROOTS

    def grid(self, names: list[str]) -> Grid:
        check_shape(len(self.rows), len(names), self.source)
        columns = [pa.array([row.get(name, "") for row in self.rows], pa.large_string()) for name in names]
        return Grid(names, columns, pd.Index(self.lines, dtype="int64"))


def read_envelope(text: str, source: str) -> Envelope:
    reader = _Reader(source)
    # XML allows nothing before its declaration, but an editor may leave a blank line there.
    body = text.lstrip()
    reader.lines_before = text.count("\n", 0, len(text) - len(body))
    try:
        reader.parser.Parse(body, True)
    except expat.ExpatError as error:
        reason = expat.ErrorString(error.code)
        fault = f"ends early. {CUT_SHORT}" if reason in _ENDS_EARLY else f"is not valid ({reason})."
        raise InputError(f"{source}, line {error.lineno + reader.lines_before}: the XML {fault}") from None
    return reader.envelope


class _Reader:
    def __init__(self, source: str) -> None:
        self.envelope = Envelope(source)
        self.lines_before = 0
        self._market = ""
        self._record: Record = {}
        self._line = 0
        self._text: list[str] = []
        self.parser = expat.ParserCreate(namespace_separator=" ")
        self.parser.buffer_text = True
        self.parser.StartDoctypeDeclHandler = self._refuse_doctype
        self.parser.StartElementHandler = self._open
        self.parser.CharacterDataHandler = self._text.append
        self.parser.EndElementHandler = self._close

    def _refuse_doctype(self, *_: object) -> None:
        """Entities can be declared only in a DOCTYPE, so this refuses them too."""
        raise InputError(
            f"{self.envelope.source}: the XML has a DOCTYPE, which OASIS never sends. "
            "A DOCTYPE and its entities are not read. Download the report again."
        )

    def _open(self, tag: str, _: object) -> None:
        name = tag.rpartition(" ")[2]
        self.envelope.root = self.envelope.root or name
        self._text.clear()
        if name in _RECORDS:
            self._record, self._line = {}, self.parser.CurrentLineNumber + self.lines_before

    def _close(self, tag: str) -> None:
        name, record = tag.rpartition(" ")[2], self._record
        if name == "REPORT_DATA":
            self.envelope.rows.append(record | {"MKT_TYPE": self._market})
            self.envelope.lines.append(self._line)
        elif name == "REPORT_HEADER":
            self.envelope.reports.add(record.get("REPORT", ""))
            self._market = record.get("MKT_TYPE", "")
        elif name == "ERROR" and self.envelope.is_oasis:
            text = " ".join(record.get("ERR_DESC", "").split()).rstrip(".")
            raise InputError(
                f"{self.envelope.source}: OASIS sent error {record.get('ERR_CODE', 'with no code')} in place "
                f'of a report: "{text}". Download it again, or leave this file out.'
            )
        else:
            record[name] = "".join(self._text).strip()
        self._text.clear()
