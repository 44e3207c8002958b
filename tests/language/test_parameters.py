"""Which value a parameter has, and what an overlay changes."""

import pytest

from gridlex.errors import InputError, RuleError
from gridlex.language.soundness import checked_program
from gridlex.runs.run import open_workspace
from tiny_rulebooks import by_key, case_files, rulebook

CAPS = """
- dimension: direction
  members: [up, down]
- parameter: cap
  by: direction
  unit: $/MWh
  minimum: 0
  values:
    2027-03-01: {up: 70, down: 60}
    2026-05-01: 55
- parameter: enforced
  value: true
- derive: doubled
  for_each: direction
  value: 2 * cap if enforced else 0
"""
OVERLAY = "- parameter: cap\n  value: 40"


def value(name="cap", day="2026-06-01", case="{}", overlays=(), changes=None):
    files = case_files({}, f"format: 1\ntrade_date: {day}\nparameters: {case}")
    program = checked_program(rulebook(CAPS, overlays=overlays))
    return by_key(open_workspace(files, program, changes or {}).table(name))


@pytest.mark.parametrize(("day", "up"), [("2026-05-01", 55), ("2027-02-28", 55), ("2027-03-01", 70)])
def test_the_value_in_force_on_the_trade_date_applies(day, up):
    assert value(day=day)["up"] == up


def test_a_date_before_the_first_value_needs_one_to_be_set():
    with pytest.raises(InputError, match="cap has no value before 2026-05-01"):
        value(day="2026-04-30")
    assert value(day="2026-04-30", changes={"cap": "9"}) == {"up": 9, "down": 9}


def test_the_case_beats_the_rulebook_an_overlay_the_case_and_set_them_all():
    assert value(case="{cap: 50}")["up"] == 50
    assert value(case="{cap: 50}", overlays=[OVERLAY])["up"] == 40
    assert value(case="{cap: 50}", overlays=[OVERLAY], changes={"cap": "30"})["up"] == 30


def test_setting_one_member_leaves_the_others():
    assert value(case="{cap: {down: 50}}") == {"up": 55, "down": 50}
    assert value(case="{cap: 50}", changes={"cap[up]": "1"}) == {"up": 1, "down": 50}


@pytest.mark.parametrize(
    ("name", "given", "message"),
    [
        ("cpa", "1", '--set cpa: there is no parameter "cpa". Did you mean "cap"?'),
        ("cap", "4O", '--set cap: cap: "4O" is not a number.'),
        ("cap", "-1", "--set cap: cap: -1 is below the minimum of 0."),
        ("cap[upp]", "1", '--set cap[upp]: there is no direction "upp". Did you mean "up"?'),
    ],
)
def test_a_bad_setting_is_refused(name, given, message):
    with pytest.raises(InputError) as caught:
        value(changes={name: given})
    assert str(caught.value) == message


def test_a_later_overlay_beats_an_earlier_one():
    assert value("doubled", overlays=[OVERLAY, OVERLAY.replace("40", "10")])["up"] == 20


def test_a_replacement_keeps_the_unit_the_dimension_and_the_limits():
    cap = rulebook(CAPS, overlays=[OVERLAY]).rules["cap"]
    assert (cap.unit, cap.by, cap.minimum, cap.values) == ("$/MWh", "direction", 0, None)


def test_a_replacement_keeps_the_type():
    assert value("doubled", overlays=["- parameter: enforced\n  value: no"])["up"] == 0


def test_an_overlay_adds_a_rule_that_reads_the_rulebook():
    assert value("total", overlays=["- derive: total\n  value: sum(doubled, over=direction)"]) == 220


def test_an_overlay_removes_a_rule_unless_another_still_reads_it():
    assert "doubled" not in rulebook(CAPS, overlays=["- remove: doubled"]).rules
    with pytest.raises(RuleError, match='unknown name "enforced"'):
        value(overlays=["- remove: [enforced]"])


def test_the_digest_changes_with_a_value_but_not_with_a_comment():
    assert rulebook(CAPS).digest == rulebook(f"# A note.\n{CAPS}").digest
    assert rulebook(CAPS).digest != rulebook(CAPS.replace("55", "56")).digest
