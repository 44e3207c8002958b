"""Files as text, whatever encoding and line endings they were saved with."""

import codecs
import re
import stat
import unicodedata
from pathlib import Path

from gridlex.errors import InputError
from gridlex.tables import limits

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
    (codecs.BOM_UTF8, "UTF-8"),
)
_SAMPLE = 4096
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1a\x1c-\x1f]")
# No Western word has this many accented letters in a row, or the lead bytes of two Shift JIS kana.
_OTHER_SCRIPT = re.compile(rb"[\xa1-\xff]{4}|(?:[\x82\x83][\x40-\xfc]){2}")
_DOS_END_OF_FILE = "\x1a"


def read_text(path: Path) -> str:
    return decode(read_bytes(path, str(path)), str(path))


def decode(data: bytes, source: str) -> str:
    """UTF-8, UTF-16 or Windows-1252 as text whose lines end in a line feed."""
    check_size(len(data), source)
    text = _characters(data, source).lstrip("\ufeff").removesuffix(_DOS_END_OF_FILE)
    if "\x00" in text or _CONTROL.search(text, 0, _SAMPLE):
        raise _not_text(source)
    if "\r" in text:
        # A program that writes CR LF to a Windows text file leaves CR CR LF.
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    # An accent may be saved apart from its letter, and the name would then match no table's.
    return unicodedata.normalize("NFC", text)


def read_bytes(path: Path, source: str) -> bytes:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            kind = "a folder, not a file" if stat.S_ISDIR(status.st_mode) else "not an ordinary file"
            raise InputError(f"{source}: this is {kind}.")
        check_size(status.st_size, source)
        return path.read_bytes()
    except FileNotFoundError:
        raise InputError(f"{source}: there is no such file.") from None
    except OSError as error:
        raise InputError(f"{source}: the file cannot be read ({error.strerror}).") from None


def check_size(size: int, source: str) -> None:
    if size > limits.MAX_FILE_BYTES:
        most = limits.MAX_FILE_BYTES // limits.MEGABYTE
        raise InputError(f"{source}: the file is larger than the limit of {most:,} MB.")


def _characters(data: bytes, source: str) -> str:
    declared = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _bare_utf16(data)
    try:
        return data.decode(declared or "UTF-8")
    except UnicodeDecodeError as error:
        if declared:
            raise InputError(f"{source}: the file begins as {declared} but is damaged further on.") from None
        line = data.count(b"\n", 0, error.start) + 1
    if _CONTROL.search(data[:_SAMPLE].decode("latin-1").removesuffix(_DOS_END_OF_FILE)):
        raise _not_text(source)
    # Windows-1252 would garble a file that is partly UTF-8, or is in the code page of another script.
    if data.decode("UTF-8", "ignore").isascii() and not _OTHER_SCRIPT.search(data):
        try:
            return data.decode("cp1252")
        except UnicodeDecodeError as error:
            line = data.count(b"\n", 0, error.start) + 1
    raise InputError(
        f"{source}, line {line}: the encoding is mixed, or is neither UTF-8 nor Windows-1252. "
        "Save the file as UTF-8."
    )


def _bare_utf16(data: bytes) -> str | None:
    """Latin text in UTF-16 has a zero in every other byte."""
    even, odd = data[0:_SAMPLE:2], data[1:_SAMPLE:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "UTF-16-LE"
    if even.count(0) > len(even) / 2 > odd.count(0):
        return "UTF-16-BE"
    return None


def _not_text(source: str) -> InputError:
    return InputError(f"{source}: this is a binary file, not text.")
