"""Records that the rules of some requirements have been read against their statements."""

from collections.abc import Collection
from pathlib import Path

from gridlex.errors import InputError
from gridlex.rulebook.layers import PACKAGE
from gridlex.rulebook.loading import Rulebook
from gridlex.tables.folders import write_file

FILE = "specs/reviews.yaml"
HEADING = (
    "# Written by `gridlex review`: each statement's fingerprint when its rules were last read against it.\n"
)


def record_reviews(book: Rulebook, ids: Collection[str]) -> Path:
    """Writes to the last overlay, or without one to the checkout."""
    layer = book.layers[-1]
    if layer.root.is_relative_to(PACKAGE):
        raise InputError(
            "The installed rulebook cannot be changed. Record reviews in an overlay, with --rules DIR."
        )
    kept = {
        name: each.fingerprint for name, each in book.reviews.items() if each.source.file == layer.shown(FILE)
    }
    kept |= {name: book.requirements[name].fingerprint for name in ids}
    lines = (f'- {{reviewed: {name}, fingerprint: "{kept[name]}"}}\n' for name in sorted(kept))
    write_file(path := layer.root / FILE, (HEADING + "".join(lines)).encode())
    return path
