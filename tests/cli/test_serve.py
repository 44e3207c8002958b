"""`gridlex serve` as a process."""

import subprocess
import sys
from contextlib import contextmanager
from http.cookiejar import CookieJar
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

from portals import toy_run


@contextmanager
def serving(folder):
    words = [sys.executable, "-m", "gridlex", "serve", "run", "--port", "0"]
    with subprocess.Popen(
        words, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as server:
        try:
            yield server.stdout
        finally:
            server.terminate()
            assert "Traceback" not in server.communicate(timeout=60)[1]


def test_only_the_first_start_prints_a_link_that_signs_an_operator_in(tmp_path):
    toy_run(tmp_path / "run")
    with serving(tmp_path) as printed:
        where, _, link = (printed.readline() for _ in range(3))
        assert "at http://127.0.0.1:" in where
        page = (
            build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))
            .open(link.strip())
            .read()
            .decode()
        )
        assert "PEAKER" in page
    with serving(tmp_path) as printed:
        assert "gridlex token create ROLE [PARTY] --home " in [printed.readline() for _ in range(2)][1]
