"""Opens run folders as a site, and serves it on this machine."""

import secrets
import shlex
import socket
from collections.abc import Callable, Sequence
from pathlib import Path

import uvicorn

from gridlex.cases import CaseFiles
from gridlex.errors import InputError
from gridlex.language.soundness import stored_program
from gridlex.portal.app import application
from gridlex.portal.desk import Desk, LogFile
from gridlex.portal.site import Site, trade_date
from gridlex.portal.tokens import Tokens
from gridlex.rulebook.publishing import Role
from gridlex.runs.reopening import read_run, stored_rulebook
from gridlex.runs.run import SUMMARY, Run, editions_of, open_workspace
from gridlex.tables.event_log import LOG
from gridlex.tables.folders import whole_folder

HOST = "127.0.0.1"


def serve(
    folders: Sequence[Path], home: Path, case: Path | None, port: int, say: Callable[[str], None]
) -> None:
    with _listening(port) as listener:
        site, case = open_site(folders, home, case)
        base, tokens = f"http://{HOST}:{listener.getsockname()[1]}", Tokens(home)
        say(f"Serving {', '.join(site.runs)} at {base}. Forms write to {case / LOG}. Stop with Ctrl-C.")
        operator = next((role for role in site.program.book.of_kind(Role) if role.sees_everything), None)
        if operator and not tokens.path.exists():
            say(f"Sign in as {operator.title}, and keep this link, which is shown only once:")
            say(f"  {base}/login?token={tokens.make(operator.name, '')}")
        else:
            say(f"For a token, run: gridlex token create ROLE [PARTY] --home {shlex.quote(str(home))}")
        # An access log would record the token in a sign-in link.
        config = uvicorn.Config(application(site), log_level="warning", access_log=False, proxy_headers=False)
        uvicorn.Server(config).run([listener])


def open_site(folders: Sequence[Path], home: Path, case: Path | None) -> tuple[Site, Path]:
    """With the case whose log the forms write to: unless one is named, a copy of the latest run's inputs."""
    opened = sorted(
        ((folder, _with_reports(folder)) for folder in folders), key=lambda each: trade_date(each[1])
    )
    runs: dict[str, Run] = {}
    for folder, run in opened:
        label = folder.resolve().name
        runs[f"{label} ({len(runs) + 1})" if label in runs else label] = run
    folder, latest = opened[-1]
    if case is None:
        case = _working_copy(folder / "inputs", home)
    elif (case.resolve().parent / SUMMARY).exists():
        raise InputError(f"{case} is part of a run, which forms may not change. Name a copy of it.")
    program = stored_program(stored_rulebook(folder, latest.summary))
    files = CaseFiles.read(case, with_log=False)
    desk = Desk(
        lambda: open_workspace(files, program, latest.summary["set"]),
        LogFile(case / LOG),
        files.header.trade_date,
        secrets.token_hex(16),
    )
    return Site(program, runs, desk, Tokens(home).find), case


def _with_reports(folder: Path) -> Run:
    run = read_run(folder)
    try:
        editions_of(run)
    except InputError as error:
        raise InputError(f"{folder}: {error}") from None
    return run


def _working_copy(inputs: Path, home: Path) -> Path:
    """One for each case, so that a log is found again on the next start and never meets other tables."""
    files = CaseFiles.read(inputs)
    copy = home / f"case-{files.header.trade_date}-{files.digest[:8]}"
    if not copy.exists():
        with whole_folder(copy, "case") as draft:
            files.copy_to(draft)
    return copy


def _listening(port: int) -> socket.socket:
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        raise InputError(
            f"Port {port} cannot be used ({error.strerror}). Choose another with --port."
        ) from None
