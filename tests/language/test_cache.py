"""The rulebook that is kept on disk: it is used, it is never stale, and nothing about it is an error."""

import dataclasses
import json
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, date, datetime
from pathlib import Path

import pytest

import gridlex
import toy
from gridlex.language import soundness
from gridlex.language.program import Program
from gridlex.rulebook import cache, layers, loading
from gridlex.rulebook.located import Source
from gridlex.rulebook.packing import Packer
from gridlex.rulebook.rules import Rule
from gridlex.trace import checking
from same_runs import assert_same

SAMPLES = Path(__file__).parents[1] / "compatibility" / "samples"
CAP = "- {{parameter: bid_cap, value: {}}}"
HELD = "- {holds_in: dispatch, because: It is the only model., topics: [market, bids, '']}"
UNDECIDED = "- {constraint: held, topic: loose, says: Less., for_each: offers, holds: output <= pmax}"


@pytest.fixture(autouse=True)
def kept(tmp_path, monkeypatch):
    """The cache's folder. This process remembers no program, so each call is like a new command."""
    monkeypatch.setenv(cache.VARIABLE, str(tmp_path / "cache"))
    monkeypatch.setattr(soundness, "_recent", type(soundness._recent)(maxlen=0))
    monkeypatch.chdir(tmp_path)
    return tmp_path / "cache"


@pytest.fixture
def book(tmp_path):
    with toy.rulebook(root := Path(shutil.copytree(toy.ROOT, tmp_path / "book"))):
        toy.overlay(root, {"rules/held.yaml": HELD})
        yield root


def forbid_work(monkeypatch):
    for module, name in ((loading, "_assemble"), (soundness, "_checked"), (checking, "_check")):
        monkeypatch.setattr(module, name, lambda *_: pytest.fail("It was worked out again."))


def as_if_cold(*words):
    """What a command says, which is what it says with no cache."""
    said = toy.command(*words)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(cache.VARIABLE, cache.OFF)
        assert said == toy.command(*words)
    return said


def edit_unseen(path, old, new):
    """Leaves the file's size and times as they were."""
    before, data = path.stat(), path.read_bytes()
    assert old.encode() in data and len(old) == len(new)
    path.write_bytes(data.replace(old.encode(), new.encode(), 1))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def recall(text, made=b"made", subject="test"):
    return cache.cached(subject, [text], lambda: made, bytes, bytes)


def assert_alike(first, second, twins):
    """Field by field and class by class. A node that is shared in one is shared in the other."""
    assert type(first) is type(second)
    if isinstance(first, Rule):
        assert first.name == second.name
    elif dataclasses.is_dataclass(first):
        if type(first).__eq__ is object.__eq__:
            assert twins.setdefault(first, second) is second and twins.setdefault(second, first) is first
        for field in dataclasses.fields(first):
            assert_alike(getattr(first, field.name), getattr(second, field.name), twins)
    elif isinstance(first, dict):
        assert_alike([*first.items()], [*second.items()], twins)
    elif isinstance(first, tuple | list):
        for pair in zip(first, second, strict=True):
            assert_alike(*pair, twins)
    else:
        assert first == second


def test_every_built_in_rule_and_plan_comes_back_as_it_was(monkeypatch):
    cold = soundness.checked_program(loading.load_rulebook())
    forbid_work(monkeypatch)
    warm = soundness.checked_program(loading.load_rulebook())
    assert (warm.book, warm.book.digest) == (cold.book, cold.book.digest)
    for name, rule in warm.book.rules.items():
        assert rule.source.lines == cold.book.rules[name].source.lines
        assert warm.plan(name).rule is rule and warm.plan(name) is not cold.plan(name)
        assert_alike(cold.plan(name), warm.plan(name), {})
        assert warm.needs(name) == cold.needs(name)


def test_a_warm_run_and_its_explanation_are_the_cold_ones(book, monkeypatch):
    cold = gridlex.run(toy.case(), out="run")
    why = gridlex.explain(cold, "lmp", {"node": "CITY"})
    forbid_work(monkeypatch)
    monkeypatch.setattr("gridlex.language.planning._Planner", lambda *_: pytest.fail("It was planned again."))
    assert_same(gridlex.run(toy.case()), cold)
    assert gridlex.explain("run", "lmp", {"node": "CITY"}) == why


def test_a_rule_can_be_changed_in_a_warm_program(book):
    cold, warm = (soundness.checked_program(loading.load_rulebook()) for _ in range(2))
    other = {"require": "mw >= 0", "message": "It is negative."}
    changed = warm.with_rule(warm.book.rules["bid_within_cap"].model_copy(update=other))
    assert "bid_cap" in cold.reads("bids") and "bid_cap" not in changed.reads("bids")
    assert changed.plan("offers") is warm.plan("offers")


def test_warnings_and_the_list_of_rules_read_the_same_warm(book, monkeypatch):
    toy.overlay(Path("own"), {"more.yaml": "# Why.\n\n" + UNDECIDED})
    cold, listed = as_if_cold("check", "--rules", "own"), gridlex.check()
    assert cold.status == 0 and cold.text.startswith("Warning: own/more.yaml:3: dispatch takes held")
    forbid_work(monkeypatch)
    assert toy.command("check", "--rules", "own") == cold
    assert gridlex.check().equals(listed)


def test_a_fault_in_a_case_points_at_the_same_line_warm(book, monkeypatch):
    for _ in range(2):
        with pytest.raises(
            gridlex.InputError, match=r"^rules/bids/bids.yaml:21: bid_cap has no value before"
        ):
            gridlex.run(dataclasses.replace(toy.case(), trade_date=date(2019, 1, 1)))
        forbid_work(monkeypatch)


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("rules/bids/bids.yaml", "price <= bid_cap", "price <= bid_cpa"),
        ("formulations/market/dispatch.yaml", "says:", "sais:"),
        ("specs/toy.yaml", "TOY-001", "TOY-901"),
        ("features/toy.feature", "@TOY-001", "@TOY-901"),
    ],
)
def test_an_edit_is_seen_although_the_size_and_time_stay(book, file, old, new):
    assert toy.command("check").status == 0
    edit_unseen(book / file, old, new)
    assert [as_if_cold("check").status for _ in range(2)] == [2, 2]
    edit_unseen(book / file, new, old)
    assert toy.command("check").status == 0


@pytest.mark.parametrize("file", ["rules/network.yaml", "specs/toy.yaml"])
def test_a_file_that_is_removed_or_added_is_seen(book, file):
    assert toy.command("check").status == 0
    shutil.copy2(book / file, twin := book / file.replace(".yaml", "_again.yaml"))
    assert "is already defined" in as_if_cold("check").text
    twin.unlink()
    (book / file).unlink()
    assert as_if_cold("check").status == 2


def test_a_feature_file_that_is_added_is_seen(book):
    assert toy.command("check").status == 0
    (book / "features" / "new.feature").write_text("Feature: New\n  Scenario: Odd\n    Then pigs fly\n")
    assert as_if_cold("check").text.startswith("features/new.feature:3: there is no step")


def test_a_file_or_an_overlay_that_is_renamed_is_seen(book):
    def file_of(rule, *overlays):
        return gridlex.check(rules=overlays).set_index("rule")["file"][rule]

    toy.overlay(Path("own"), {"cap.yaml": CAP.format(1)})
    assert (file_of("nodes"), file_of("bid_cap", "own")) == ("rules/network.yaml", "own/cap.yaml")
    Path("own").rename("mine")
    assert file_of("bid_cap", "mine") == "mine/cap.yaml"
    (book / "rules" / "network.yaml").rename(book / "rules" / "networks.yaml")
    assert file_of("nodes") == "rules/networks.yaml"


def test_the_order_of_overlays_and_a_setting_are_seen(book):
    low, high = (toy.overlay(Path(f"own{cap}"), {"cap.yaml": CAP.format(cap)}) for cap in (600, 700))
    caps = [
        gridlex.run(toy.case(), rules=rules, parameters=given)["bid_cap"]["value"].item()
        for rules, given in [([low, high], {}), ([high, low], {}), ([high, low], {"bid_cap": 800})]
    ]
    assert caps == [700, 600, 800]


def test_a_new_scenario_does_not_plan_the_rules_again(book, monkeypatch):
    gridlex.check()
    (book / "features" / "new.feature").write_text("Feature: N\n  Scenario: Cap\n    Then bid_cap is 500\n")
    forbid_work(monkeypatch)
    assert gridlex.verify("features/new.feature")["outcome"].tolist() == ["passed"]


def test_a_scenario_that_gains_an_id_or_a_fault_is_seen_by_verify(book):
    before = len(gridlex.verify("TOY-001"))
    new = book / "features" / "new.feature"
    new.write_text("Feature: New\n  @TOY-002\n  Scenario: Cap\n    Then bid_cap is 500\n")
    assert len(gridlex.verify("TOY-001")) == before
    edit_unseen(new, "TOY-002", "TOY-001")
    assert len(gridlex.verify("TOY-001")) == before + 1
    edit_unseen(new, "TOY-001", "TOY-901")
    assert 'no spec has the ID "TOY-901"' in as_if_cold("verify", "TOY-001").text


@pytest.mark.parametrize("run", sorted(SAMPLES.glob("*/run")), ids=lambda path: path.parent.name)
def test_a_run_of_an_earlier_release_is_explained_alike_cold_and_warm(run, monkeypatch):
    words = ("explain", shutil.copytree(run, "run"), "lmp", "node=CITY", "hour=1")
    cold = as_if_cold(*words)
    forbid_work(monkeypatch)
    assert toy.command(*words) == cold and "= 50 " in cold.text


def test_a_run_whose_rules_fail_this_releases_checks_is_still_explained(book):
    gridlex.run(toy.case(), out="run")
    unused = "- {derive: spare, says: Spare., basis: practice, let: {idle: 1}, value: 2}"
    Path("run/rulebook/0/rules/spare.yaml").write_text(unused)
    assert [gridlex.explain("run", "spare")[0]["value"] for _ in range(2)] == [2, 2]


@pytest.fixture
def engine(tmp_path, monkeypatch):
    """A stand-in for the engine's source and libraries, and what starts it afresh."""
    toy.overlay(tmp_path, {"source/deep/one.py": "LIMIT = 1", "site/numpy-1.0.dist-info/RECORD": ""})
    monkeypatch.setattr(cache, "PACKAGE", tmp_path / "source")
    monkeypatch.syspath_prepend(tmp_path / "site")

    def restart():
        monkeypatch.setattr(cache, "_ENGINE", cache._engine())

    restart()
    return restart


@pytest.mark.parametrize(
    "change",
    [
        lambda patch: edit_unseen(Path("source/deep/one.py"), "1", "2"),
        lambda patch: Path("source/deep/one.py").rename("source/deep/two.py"),
        lambda patch: Path("source/new.py").touch(),
        lambda patch: Path("site/numpy-1.0.dist-info").rename("site/numpy-1.1.dist-info"),
        lambda patch: patch.setattr(sys, "version", "4.0"),
    ],
)
def test_another_engine_library_or_python_takes_nothing_over(engine, change, monkeypatch):
    recall("rules", b"old")
    engine()
    assert recall("rules", b"new") == b"old"
    change(monkeypatch)
    engine()
    assert recall("rules", b"new") == b"new"


def test_a_process_whose_source_has_changed_under_it_keeps_nothing(engine, kept):
    edit_unseen(Path("source/deep/one.py"), "1", "2")
    assert recall("rules") == b"made" and not kept.exists()


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[:-40],
        lambda data: data.replace(b"toy.", b"joy.").replace(b"price", b"prize"),
        lambda data: b"\xff\x00" * 99,
    ],
)
def test_a_damaged_entry_is_made_again(book, kept, damage, monkeypatch):
    listed = gridlex.check()
    for entry in kept.iterdir():
        entry.write_bytes(damage(whole := entry.read_bytes()))
        assert entry.read_bytes() != whole
    assert gridlex.check().equals(listed)
    forbid_work(monkeypatch)
    assert gridlex.check().equals(listed) and toy.command("verify", "TOY-001").status == 0


def test_an_entry_cannot_pass_for_another(kept):
    recall("first", b"1")
    (first,) = kept.iterdir()
    recall("second", b"2")
    shutil.copy(first, next(each for each in kept.iterdir() if each != first))
    assert recall("second", b"2") == b"2"


def test_a_cache_that_cannot_be_written_is_no_error(book, kept):
    said = toy.command("check")
    for entry in list(kept.iterdir()):
        entry.unlink()
        (entry / "in the way").mkdir(parents=True)
    assert toy.command("check") == said
    shutil.rmtree(kept)
    kept.write_text("A file where the folder should be.")
    assert toy.command("check") == said


def test_a_read_only_cache_is_still_read(monkeypatch):
    def refuse(*_, **__):
        raise PermissionError

    recall("rules", b"old")
    for name in ("utime", "mkdir"):
        monkeypatch.setattr(os, name, refuse)
    assert (recall("rules", b"new"), recall("other", b"new")) == (b"old", b"new")


def test_writers_at_once_each_get_their_own_answer(kept, engine, monkeypatch):
    monkeypatch.setattr(cache, "MOST_ENTRIES", 2)
    texts = [str(number % 3) for number in range(90)]
    with ThreadPoolExecutor(6) as pool:
        found = list(pool.map(lambda text: recall(text, text.encode() * 50_000), texts))
    assert found == [text.encode() * 50_000 for text in texts]
    assert {each.suffix for each in kept.iterdir()} <= {".gridlex"}


@pytest.mark.parametrize(("limit", "value"), [("MOST_ENTRIES", 2), ("MOST_BYTES", 2500)])
def test_the_entry_longest_unused_goes_and_no_other_file(kept, monkeypatch, limit, value):
    monkeypatch.setattr(cache, limit, value)
    toy.overlay(kept, {"thesis.gridlex": "Mine." * 1000})
    for age, subject in enumerate(("used", "idle")):
        recall("rules", bytes(1000), subject)
        os.utime(next(kept.glob(f"{subject}-*")), (age, age))
    recall("rules", bytes(1000), "used")
    recall("rules", bytes(1000), "new")
    assert sorted(each.name.split("-")[0] for each in kept.iterdir()) == ["new", "thesis.gridlex", "used"]


@pytest.mark.skipif(sys.platform != "linux", reason="other systems have other folders")
def test_it_lives_in_the_users_cache_folder_unless_it_is_moved_or_off(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.delenv("XDG_CACHE_HOME", raising=False)
    monkeypatch.setenv(cache.VARIABLE, "off")
    assert recall("rules") == b"made" and not any(tmp_path.iterdir())
    monkeypatch.delenv(cache.VARIABLE)
    assert cache.folder() == tmp_path / ".cache" / "gridlex"
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "other"))
    assert cache.folder() == tmp_path / "other" / "gridlex"


def test_a_warm_check_imports_neither_pandas_nor_the_rules(book):
    code = (
        "import pathlib, sys; from gridlex import cli; from gridlex.rulebook import layers;"
        f"layers.builtin_root = lambda: pathlib.Path({str(book)!r});"
        "cli.app(['check'], standalone_mode=False);"
        "print(*{'pandas', 'gridlex.rulebook.rules'} & sys.modules.keys())"
    )
    settings = os.environ | {"PYTHONPATH": str(layers.PACKAGE.parent)}
    cold, warm = (
        subprocess.check_output([sys.executable, "-c", code], env=settings, text=True).split("\n")
        for _ in range(2)
    )
    assert (cold[0], len(cold[1].split()), warm[1]) == (warm[0], 2, "")


def test_plain_values_keep_their_types():
    moment = datetime(2026, 6, 1, 7, tzinfo=UTC)
    values = [(1,), (1.0,), (True,), ("1",), -0.0, float("inf"), None, "\ud800\n", {moment.date(): {moment}}]
    assert repr(Packer([]).unpack(Packer([]).pack(values))) == repr(values)


def test_only_listed_classes_are_packed_or_rebuilt():
    with pytest.raises(TypeError, match="a Program cannot be packed"):
        Packer([Source]).pack([Program(loading.Rulebook())])
    with pytest.raises(KeyError, match="eval"):
        Packer([Source]).unpack(json.dumps(["1 + 1", ["eval", 0]]).encode())
