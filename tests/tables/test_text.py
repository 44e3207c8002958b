"""Text is the same whatever encoding and line endings it was saved with."""

import pytest

from gridlex.errors import InputError
from gridlex.tables import limits
from gridlex.tables.text import decode, read_text

TEXT = "owner,price\nPeña,5 €\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
def test_every_encoding_and_line_ending_gives_the_same_text(encoding, ending):
    assert decode(TEXT.replace("\n", ending).encode(encoding), "a.csv") == TEXT


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "binary file"),
        (TEXT.encode("utf-16")[:-1], "begins as UTF-16 but is damaged"),
        (TEXT.encode() + "Café\n".encode("cp1252"), "line 3: the encoding is mixed"),
        ("owner\n电力公司\n".encode("gbk"), "line 2: .* neither UTF-8 nor Windows-1252"),
    ],
)
def test_bytes_that_would_be_garbled_are_refused(data, cause):
    with pytest.raises(InputError, match=cause):
        decode(data, "a.csv")


def test_an_accent_saved_apart_joins_its_letter():
    assert decode("Pen\u0303a".encode(), "a.yaml") == "Pe\u00f1a"


def test_a_missing_file_and_a_folder_are_input_errors(tmp_path):
    with pytest.raises(InputError, match=r"caps\.yaml: there is no such file"):
        read_text(tmp_path / "caps.yaml")
    with pytest.raises(InputError, match="a folder, not a file"):
        read_text(tmp_path)


def test_an_oversized_file_is_refused(tmp_path):
    with (tmp_path / "big.m").open("wb") as file:
        file.truncate(limits.MAX_FILE_BYTES + 1)
    with pytest.raises(InputError, match="limit of 1,024 MB"):
        read_text(tmp_path / "big.m")
