"""What holds for every importer."""

import pytest

import gridlex
from gridlex import InputError
from gridlex.importers.drafts import PENALTIES

FORMATS = ["rts-gmlc", "pglib-uc", "matpower"]


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("count", [0, 2])
def test_an_importer_takes_one_source(format, count, tmp_path):
    with pytest.raises(InputError, match=f"Give one source, .*, not {count}"):
        gridlex.import_case(format, [tmp_path] * count, date="2020-07-15")


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("name", ["absent", "folder", "binary"])
def test_a_source_of_the_wrong_kind_is_named(format, name, tmp_path):
    (tmp_path / "folder").mkdir()
    (tmp_path / "binary").write_bytes(bytes(range(256)))
    with pytest.raises(InputError, match=f"{name}: "):
        gridlex.import_case(format, tmp_path / name, date="2020-07-15")


def test_a_benchmark_makes_every_penalty_of_the_ifm_hard():
    rules = gridlex.check().query("kind == 'parameter'")
    in_ifm = rules["file"].str.contains("formulations/(?:commitment|dispatch|ifm|limits|network)/")
    assert set(rules["rule"][in_ifm & rules["rule"].str.endswith("_penalty")]) == set(PENALTIES)


@pytest.mark.parametrize(
    ("format", "pattern"), [("pglib-uc", "pglib-uc/*.json"), ("matpower", "pglib-opf/*.m")]
)
def test_no_bid_of_a_public_case_is_rejected_or_changed(shared_data, format, pattern):
    sources = sorted(shared_data.glob(pattern))
    assert sources
    for source in sources:
        assert gridlex.run(gridlex.import_case(format, source), through="bids")["findings"].empty, source
