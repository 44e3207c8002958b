"""Tokens, sessions, forms and the limits on requests."""

import pytest

import gridlex
import toy
from gridlex.portal.serving import open_site
from portals import RULES, Portal, seal_in, toy_run

EDITOR = "/displays/rest_editor"
REST = {".event": "request_rest", "resource": "CHEAP", "days": "2", "id": "1"}


def logged(portal):
    return [(each.event, dict(each.fields)) for each in portal.site.desk._log.entries()]


def test_a_token_is_made_listed_and_revoked_and_never_stored(portal, tmp_path):
    home = ("--home", tmp_path / "home")
    with toy.rulebook():
        token = toy.command("token", "create", "sc", "NORTH", *home, "--rules", RULES).text.strip()
    assert token.encode() not in portal.tokens.path.read_bytes()
    assert "1,seller,NORTH" in toy.command("token", "list", *home).text
    (browser := portal.client()).get("/login", params={"token": token})
    assert token not in str(dict(browser.cookies))
    assert browser.get("/api/reports/own_awards").json()["total"] == 1
    assert toy.command("token", "revoke", 1, *home).status == 0
    assert browser.get("/api/reports/own_awards").status_code == 401
    assert (
        browser.get("/api/reports/node_prices", headers={"Authorization": f"Bearer {token}"}).status_code
        == 401
    )


@pytest.mark.parametrize(
    ("words", "problem"),
    [
        (["seler", "X"], 'Did you mean "seller"'),
        (["sc"], "needs a party"),
        (["operator", "X"], "takes no party"),
        (["public"], "needs no token"),
    ],
)
def test_a_token_needs_a_role_and_its_party(tmp_path, words, problem):
    with toy.rulebook():
        done = toy.command("token", "create", *words, "--home", tmp_path, "--rules", RULES)
    assert (done.status, problem in done.text) == (2, True)


def test_a_form_writes_to_the_log_once_and_leaves_the_run_alone(portal, toy_folder):
    browser = portal.browser("seller", "NORTH")
    fields = REST | {".seal": seal_in(browser.get(EDITOR))}
    assert "Accepted" in browser.post(EDITOR, data=fields).text
    assert "Repeated" in browser.post(EDITOR, data=fields).text
    assert logged(portal) == [("request_rest", {"resource": "CHEAP", "days": 2})]
    assert browser.get("/api/reports/resting_resources").json()["rows"][0]["days"] == 2
    assert portal.client("seller", "SOUTH").get("/api/reports/resting_resources").json()["rows"] == []
    assert not (toy_folder / "inputs/events.sqlite").exists()
    again = Portal(portal.tokens.path.parent, toy_folder)
    assert logged(again) == logged(portal)


@pytest.mark.parametrize(
    ("change", "status", "words"),
    [
        ({".seal": ""}, 403, "not the portal"),
        ({".seal": "é"}, 403, "not the portal"),
        ({"resource": "PEAKER"}, 403, "may not submit request_rest for resource PEAKER"),
        ({"resource": "PEAKR"}, 403, "may not submit request_rest for resource PEAKR"),
        ({"at": "2030-01-01"}, 403, "may not set the time"),
        ({".event": "advance"}, 403, "may not submit advance"),
        ({"event": "advance"}, 400, "has no field"),
        ({"days": "6"}, 409, "6 days are too many"),
        ({"days": "two"}, 400, "is not a number"),
    ],
)
def test_a_form_that_is_refused_says_why_and_logs_nothing(portal, change, status, words):
    browser = portal.browser("seller", "NORTH")
    answer = browser.post(EDITOR, data=REST | {".seal": seal_in(browser.get(EDITOR))} | change)
    assert (answer.status_code, words in answer.text, logged(portal)) == (status, True, [])


def test_a_form_from_another_site_or_session_is_refused(portal):
    browser, other = portal.browser("seller", "NORTH"), portal.browser("seller", "NORTH")
    own = REST | {".seal": seal_in(browser.get(EDITOR))}
    assert browser.post(EDITOR, data=own, headers={"Origin": "http://127.0.0.1:1"}).status_code == 403
    assert other.post(EDITOR, data=own).status_code == 403
    assert logged(portal) == []


def test_the_api_takes_an_event_with_a_token_but_not_with_a_cookie(portal):
    event, address = {"resource": "CHEAP", "days": 3}, "/api/events/request_rest"
    assert portal.browser("seller", "NORTH").post(address, json=event).status_code == 403
    assert portal.client("regulator").post(address, json=event).status_code == 403
    assert portal.client("seller", "NORTH").post(address, json=event).json()[0]["outcome"] == "accepted"
    assert len(logged(portal)) == 1


def test_signing_out_ends_the_session(portal):
    browser = portal.browser("seller", "NORTH")
    cookies = dict(browser.cookies)
    browser.post("/logout", data={".seal": seal_in(browser.get(EDITOR))})
    browser.cookies.update(cookies)
    assert browser.get(EDITOR).status_code == 401


def test_requests_keep_to_their_limits(portal):
    client = portal.client("operator")
    assert client.post("/login", content=b"x" * 70_000).status_code == 413
    assert client.post("/login", content=iter([b"x"])).status_code == 411
    assert client.get("/reports", params={"q": "x" * 9000}).status_code == 414
    assert client.get("/reports", headers={"Host": "portal.example"}).status_code == 400
    for query in ("page_size=10001", "page=0", "format=pdf", "OPR_HR=soon"):
        assert client.get(f"/api/reports/node_prices?{query}").status_code == 400
    for address in (
        "/api/reports/nodes",
        "/reports/node_prices?run=other",
        "/displays/lmp",
        "/static/app.py",
        "/docs",
    ):
        assert client.get(address).status_code == 404


def test_the_openapi_description_lists_the_api_and_its_token(portal):
    description = portal.client().get("/openapi.json").json()
    assert "/api/reports/{name}" in description["paths"]
    assert all(path.startswith("/api/") for path in description["paths"])
    assert description["components"]["securitySchemes"]["HTTPBearer"]["scheme"] == "bearer"


def test_what_cannot_be_served_is_refused_with_the_reason(toy_folder, tmp_path):
    toy_run(tmp_path / "short", through="clearing")
    with pytest.raises(gridlex.InputError, match="short: The run has no reports"):
        open_site([tmp_path / "short"], tmp_path / "home", None)
    with pytest.raises(gridlex.InputError, match="is part of a run"):
        open_site([toy_folder], tmp_path / "home", toy_folder / "inputs")
