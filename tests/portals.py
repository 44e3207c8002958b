"""A portal over some runs, driven within this process or served on a free port of this machine."""

import re
import socket
import threading
from contextlib import contextmanager
from pathlib import Path

import pandas as pd
import uvicorn
from starlette.testclient import TestClient

import gridlex
import toy
from gridlex.portal.app import application
from gridlex.portal.serving import open_site
from gridlex.portal.tokens import Tokens

RULES = Path(__file__).with_name("toy_portal")


def toy_run(out, cheap_seller="NORTH", change=lambda case: None, **options):
    """The toy market, with SMALL's output bought by NORTH and by EAST."""
    case = toy.case(cheap_seller)
    case.tables["buyers"] = pd.DataFrame({"resource": "SMALL", "sc": ["NORTH", "EAST"]})
    change(case)
    with toy.rulebook():
        return gridlex.run(case, out=out, rules=RULES, **options)


class Portal:
    def __init__(self, home, *runs):
        self.site, self.case = open_site(runs, home, None)
        self.app, self.tokens = application(self.site), Tokens(home)

    def client(self, role=None, party=""):
        """A program with a token."""
        headers = {"Authorization": f"Bearer {self.tokens.make(role, party)}"} if role else {}
        return TestClient(self.app, base_url="http://127.0.0.1", headers=headers)

    def browser(self, role, party=""):
        """Signed in, with a cookie."""
        (client := self.client()).get("/login", params={"token": self.tokens.make(role, party)})
        return client

    @contextmanager
    def served(self):
        server = uvicorn.Server(uvicorn.Config(self.app, log_level="warning"))
        with socket.create_server(("127.0.0.1", 0)) as listener:
            thread = threading.Thread(target=server.run, args=([listener],))
            thread.start()
            try:
                yield f"http://127.0.0.1:{listener.getsockname()[1]}"
            finally:
                server.should_exit = True
                thread.join()


def seal_in(page):
    return re.search(r'name="\.seal" value="(\w+)"', page.text)[1]
