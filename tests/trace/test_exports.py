"""The files that other tools read."""

import csv
import json
from importlib.resources import files
from pathlib import Path
from zipfile import ZipFile

import pytest
import xmlschema
from python_calamine import CalamineWorkbook
from reqif.parser import ReqIFParser

import gridlex
import toy


@pytest.fixture(scope="module")
def site(tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("exports")
    with toy.rulebook():
        gridlex.traceability(out=folder / "site", rules=toy.hostile_overlay(folder / "own"))
    return folder / "site"


def test_json_gives_each_requirement_its_status_rules_and_scenarios(site: Path) -> None:
    first, *_, own = json.loads((site / "trace.json").read_text())["requirements"]
    assert (first["id"], first["status"], first["document"]) == ("TOY-001", "verified", "A toy market")
    assert first["rules"][0] == {
        "name": "bid_cap",
        "kind": "parameter",
        "file": "rules/bids/bids.yaml",
        "line": 17,
        "exercised": True,
    }
    assert first["scenarios"] == [
        {
            "name": "A bid over the cap is rejected",
            "file": "features/toy.feature",
            "line": 4,
            "outcome": "passed",
        }
    ]
    assert (own["status"], own["title"]) == ("failing", toy.HOSTILE)


def test_csv_has_a_row_for_each_requirement_and_no_formula(site: Path) -> None:
    with (site / "trace.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 11
    assert rows[0]["rules"] == "bid_cap; bid_within_cap"
    assert rows[-1]["title"] == "'" + toy.HOSTILE
    assert not any(cell.startswith("=") for row in rows for cell in row.values())


def test_xlsx_has_a_sheet_for_each_kind_of_link_and_no_formula(site: Path) -> None:
    book = CalamineWorkbook.from_path(site / "trace.xlsx")
    assert book.sheet_names == ["requirements", "rules", "scenarios", "readings"]
    assert book.get_sheet_by_name("requirements").to_python()[-1][:3] == ["OWN-1", "failing", toy.HOSTILE]
    with ZipFile(site / "trace.xlsx") as parts:
        assert not any(b"<f>" in parts.read(name) for name in parts.namelist())


def test_the_reqif_package_reads_back_the_requirements_and_their_links(site: Path) -> None:
    bundle = ReqIFParser.parse(str(site / "trace.reqif"))
    content = bundle.core_content.req_if_content
    objects = {
        each.identifier: {value.definition_ref.partition("-")[2]: value.value for value in each.attributes}
        for each in content.spec_objects
    }
    requirements = {each["id"]: each for each in objects.values() if "id" in each}
    assert not bundle.exceptions
    assert len(requirements) == 11
    assert (requirements["TOY-005"]["status"], requirements["OWN-1"]["statement"]) == ("partial", toy.HOSTILE)
    assert {
        (each.relation_type_ref, objects[each.source]["title"])
        for each in content.spec_relations
        if objects[each.target]["id"] == "TOY-001"
    } == {
        ("implements", "bid_cap"),
        ("implements", "bid_within_cap"),
        ("verifies", "A bid over the cap is rejected"),
    }


def test_the_reqif_is_valid_against_the_standards_schema(site: Path) -> None:
    # The package carries the schema and all that it imports, so nothing is fetched.
    schema = xmlschema.XMLSchema(str(files("reqif") / "reqif_schema" / "reqif.xsd"), allow="local")
    schema.validate(str(site / "trace.reqif"))
