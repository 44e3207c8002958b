"""The tutorial works as written."""

import re
import shlex
from pathlib import Path

import pytest
import uvicorn
from starlette.testclient import TestClient

import toy

TUTORIAL = Path(__file__).resolve().parents[2] / "docs" / "tutorial.md"
BLOCK = re.compile(r"(?:`(\S+)`(?: with)?:\n\n)?```(\w+)\n(.*?)```", re.DOTALL)
"""A block of commands, or of a file's content after the sentence that names it."""


@pytest.mark.slow
def test_the_tutorial_leads_to_a_comparison_that_shows_the_new_rule_and_to_the_portal(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.chdir(tmp_path)
    served = []
    monkeypatch.setattr(uvicorn.Server, "run", lambda server, sockets: served.append(server.config.app))
    install, *blocks = BLOCK.findall(TUTORIAL.read_text(encoding="utf-8"))
    assert "pip install" in install[2]
    printed: dict[str, str] = {}
    for file, language, text in blocks:
        if language != "sh":
            Path(file).write_text(text, encoding="utf-8")
            continue
        for program, command, *words in map(shlex.split, text.splitlines()):
            done = toy.command(command, *words, *(["--port", "0"] if command == "serve" else []))
            assert (program, done.status) == ("gridlex", 0), done.text
            printed[command] = printed.get(command, "") + done.text
    assert "What each binding constraint adds" in printed["explain"]
    assert "rejected by ir_bid_price_in_range" in printed["explain"]
    assert "2 passed, 0 failed" in printed["verify"]
    for wanted in ("ir_concentration", "PLAN-001"):
        assert wanted in printed["compare"]
    for moved in ("Cost", "Prices", "Capacity awards", "Each party's money"):
        assert f"\n{moved}" in printed["compare"]
    assert Path("comparison/index.html").is_file()

    browser = TestClient(served[0], base_url="http://127.0.0.1")
    assert "ISO operator" in browser.get(re.search(r"/login\S+", printed["serve"])[0]).text
    assert "SEAWALL" in browser.get("/login", params={"token": printed["token"].strip()}).text
