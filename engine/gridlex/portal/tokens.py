"""Access tokens. Only their hashes are kept."""

import hashlib
import secrets
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from gridlex.errors import InputError
from gridlex.tables.formats import check_format

FILE, FORMAT = "tokens.sqlite", 1


class Grant(NamedTuple):
    id: int
    role: str
    party: str
    made: str


class Tokens:
    def __init__(self, home: Path) -> None:
        self.path = home / FILE

    def make(self, role: str, party: str) -> str:
        token = f"glx_{secrets.token_urlsafe(32)}"
        with self._opened() as store:
            row = (digest(token), role, party, f"{datetime.now(UTC):%Y-%m-%d %H:%M} UTC")
            store.execute("INSERT INTO tokens (hash, role, party, made) VALUES (?, ?, ?, ?)", row)
        return token

    def find(self, hashed: str) -> Grant | None:
        return next(iter(self._grants("WHERE hash = ?", hashed)), None)

    def listed(self) -> list[Grant]:
        return self._grants("ORDER BY id")

    def revoke(self, id: int) -> None:
        if id not in [each.id for each in self.listed()]:
            raise InputError(f"There is no token {id}. List them with gridlex token list.")
        with self._opened() as store:
            store.execute("DELETE FROM tokens WHERE id = ?", [id])

    def _grants(self, clause: str, *values: str) -> list[Grant]:
        if not self.path.exists():
            return []
        with self._opened() as store:
            return [
                Grant(*row)
                for row in store.execute(f"SELECT id, role, party, made FROM tokens {clause}", values)
            ]

    @contextmanager
    def _opened(self) -> Iterator[sqlite3.Connection]:
        try:
            if not self.path.exists():
                self.path.parent.mkdir(parents=True, exist_ok=True)
                self.path.touch(mode=0o600)
            with closing(sqlite3.connect(self.path)) as store, store:
                found = store.execute("PRAGMA user_version").fetchone()[0]
                check_format(found, FORMAT, str(self.path))
                if not found:
                    store.execute(
                        "CREATE TABLE IF NOT EXISTS tokens (id INTEGER PRIMARY KEY AUTOINCREMENT,"
                        " hash TEXT UNIQUE, role TEXT, party TEXT, made TEXT)"
                    )
                    store.execute(f"PRAGMA user_version = {FORMAT}")
                yield store
        except (OSError, sqlite3.Error) as error:
            raise InputError(
                f"{self.path} cannot be used: {getattr(error, 'strerror', None) or error}."
            ) from None


def digest(token: str) -> str:
    """A token is 256 random bits, so a quick hash without salt is enough."""
    return hashlib.sha256(token.strip().encode(errors="replace")).hexdigest()
