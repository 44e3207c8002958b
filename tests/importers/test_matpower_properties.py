"""What holds of any MATPOWER matrix however it is laid out, and of any damage to a case file."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gridlex
from gridlex.importers.matpower.parsing import read_matrices

SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=40)
SAMPLE = (Path(__file__).parent / "samples" / "three_buses.m").read_text()
WORDS = SAMPLE.replace("\t", " ").split(" ")
NUMBERS = st.floats(allow_nan=False)
MATRICES = st.integers(1, 4).flatmap(
    lambda width: st.lists(st.lists(NUMBERS, min_size=width, max_size=width), max_size=4)
)
BETWEEN_CELLS = st.sampled_from([" ", "\t", ", ", " ... goes on ]\n "])
BETWEEN_ROWS = st.sampled_from([";", "\n", ";\n\n", "; % it's [1 2];\n", "\n%{\n9 9\n%}\n"])
DAMAGE = st.sampled_from([*"[];'%=\n", "", "...", "0", "-1", "0.5", "4", "10", "1e308", "Inf", "NaN", "x"])


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("matpower") / "net.m"


@SEEDED
@given(
    MATRICES,
    BETWEEN_CELLS,
    BETWEEN_ROWS,
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from(["utf-8-sig", "utf-16", "cp1252"]),
)
def test_a_matrix_reads_back_in_any_layout(path, matrix, between_cells, between_rows, ending, encoding):
    body = between_rows.join(between_cells.join(map(repr, row)) for row in matrix)
    text = f"function mpc = net\nmpc.names = {{'Peña ]'; '50%'}};\nmpc.bus = [{body}];\n"
    path.write_bytes(text.replace("\n", ending).encode(encoding))
    assert [list(row.numbers) for row in read_matrices(path, ["bus"])["bus"]] == matrix


@SEEDED
@given(st.dictionaries(st.sampled_from(range(len(WORDS))), DAMAGE, min_size=1, max_size=2))
def test_any_damage_gives_a_whole_case_or_faults_that_name_the_file(path, damage):
    path.write_text(" ".join(damage.get(place, word) for place, word in enumerate(WORDS)))
    try:
        tables = gridlex.import_case("matpower", path).tables
    except gridlex.InputError as error:
        assert str(error).startswith(str(path))
    else:
        assert {*tables["branches"]["from_node"], *tables["resources"]["node"]} <= set(
            tables["nodes"]["node"]
        )
