"""Writes requirements, with their rules and scenarios as linked objects, in the OMG's ReqIF 1.2 format."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import pandas as pd

from gridlex.trace.status import Traced

NAMESPACE = "http://www.omg.org/spec/ReqIF/20110401/reqif.xsd"
# The names that requirements tools map to their own ID, heading and text.
STANDARD = {"id": "ReqIF.ForeignID", "title": "ReqIF.Name", "statement": "ReqIF.Text"}
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def reqif_bytes(requirements: pd.DataFrame, traced: Sequence[Traced]) -> bytes:
    document = _Document()
    for row, each in zip(requirements.to_dict("records"), traced, strict=True):
        target = document.add("Requirement", row["id"], {str(name): cell for name, cell in row.items()})
        for rule in each.rules:
            fields = {"title": rule.name, "statement": rule.says, "source": rule.source.at()}
            document.link("implements", document.add("Rule", rule.name, fields), target)
        for found in each.evidence:
            scenario = found.scenario
            fields = {"title": scenario.name, "outcome": found.outcome, "source": scenario.where}
            key = f"{scenario.file} {scenario.title} {scenario.example}"
            document.link("verifies", document.add("Scenario", key, fields), target)
    indent(document.root)
    content: bytes = tostring(document.root, encoding="UTF-8", xml_declaration=True)
    return content


class _Document:
    """Identifiers come from names, so that a tool which imports a later export updates its objects."""

    def __init__(self) -> None:
        self.now = datetime.now(UTC).isoformat(timespec="seconds")
        self.root = Element("REQ-IF", xmlns=NAMESPACE)
        header = _path(self.root, "THE-HEADER", "REQ-IF-HEADER")
        header.set("IDENTIFIER", "header")
        facts = {"CREATION-TIME": self.now, "REQ-IF-TOOL-ID": "Gridlex", "REQ-IF-VERSION": "1.0"}
        for name, text in (facts | {"SOURCE-TOOL-ID": "Gridlex", "TITLE": "Gridlex traceability"}).items():
            SubElement(header, name).text = text
        content = _path(self.root, "CORE-CONTENT", "REQ-IF-CONTENT")
        sections = ("DATATYPES", "SPEC-TYPES", "SPEC-OBJECTS", "SPEC-RELATIONS", "SPECIFICATIONS")
        self.parts = {name: SubElement(content, name) for name in sections}
        self._new(self.parts["DATATYPES"], "DATATYPE-DEFINITION-STRING", "text", "text").set(
            "MAX-LENGTH", "100000"
        )
        self._new(self.parts["SPEC-TYPES"], "SPECIFICATION-TYPE", "list", "List")
        self._lists: dict[str, Element] = {}
        self._known: set[str] = set()

    def add(self, type: str, key: str, fields: Mapping[str, str]) -> str:
        identifier = _identifier(type, key)
        if type not in self._lists:
            self._declare(type, list(fields))
        if identifier not in self._known:
            element = self._new(self.parts["SPEC-OBJECTS"], "SPEC-OBJECT", identifier)
            values = SubElement(element, "VALUES")
            for name, text in fields.items():
                value = SubElement(values, "ATTRIBUTE-VALUE-STRING", {"THE-VALUE": _NOT_XML.sub(" ", text)})
                _path(value, "DEFINITION", "ATTRIBUTE-DEFINITION-STRING-REF").text = f"{type}-{name}"
            _path(element, "TYPE", "SPEC-OBJECT-TYPE-REF").text = type
            place = self._new(self._lists[type], "SPEC-HIERARCHY", f"place-{identifier}")
            _path(place, "OBJECT", "SPEC-OBJECT-REF").text = identifier
            self._known.add(identifier)
        return identifier

    def link(self, type: str, source: str, target: str) -> None:
        if type not in self._known:
            self._new(self.parts["SPEC-TYPES"], "SPEC-RELATION-TYPE", type, type)
            self._known.add(type)
        relation = self._new(
            self.parts["SPEC-RELATIONS"], "SPEC-RELATION", _identifier(type, source + target)
        )
        _path(relation, "TYPE", "SPEC-RELATION-TYPE-REF").text = type
        _path(relation, "SOURCE", "SPEC-OBJECT-REF").text = source
        _path(relation, "TARGET", "SPEC-OBJECT-REF").text = target

    def _declare(self, type: str, names: Sequence[str]) -> None:
        attributes = SubElement(
            self._new(self.parts["SPEC-TYPES"], "SPEC-OBJECT-TYPE", type, type), "SPEC-ATTRIBUTES"
        )
        for name in names:
            definition = self._new(
                attributes, "ATTRIBUTE-DEFINITION-STRING", f"{type}-{name}", STANDARD.get(name, name)
            )
            _path(definition, "TYPE", "DATATYPE-DEFINITION-STRING-REF").text = "text"
        listing = self._new(self.parts["SPECIFICATIONS"], "SPECIFICATION", f"all-{type}", f"{type}s")
        _path(listing, "TYPE", "SPECIFICATION-TYPE-REF").text = "list"
        self._lists[type] = SubElement(listing, "CHILDREN")

    def _new(self, parent: Element, tag: str, identifier: str, name: str = "") -> Element:
        named = {"LONG-NAME": name} if name else {}
        return SubElement(parent, tag, {"IDENTIFIER": identifier, "LAST-CHANGE": self.now, **named})


def _path(parent: Element, outer: str, inner: str) -> Element:
    return SubElement(SubElement(parent, outer), inner)


def _identifier(type: str, key: str) -> str:
    return f"{type}-{hashlib.sha256(key.encode()).hexdigest()[:20]}"
