"""Sweeps and backtests on real Dask workers, all on loopback."""

import os
import socket
import subprocess
import sys
from contextlib import ExitStack, contextmanager

import pandas as pd
import pytest

import gridlex
import toy
from gridlex.runs import backtest
from gridlex.sweeps import workers

distributed = pytest.importorskip("distributed")
psutil = pytest.importorskip("psutil")

DATES = "2026-04-27", "2026-05-04"
SCORES = """
- {dimension: start, type: time, says: A time.}
- {dimension: method, members: [plain], says: A method.}
- derive: scores
  says: The cap in each hour.
  for_each: [method, hour]
  keyed_by: [method, {start: hour_start}]
  columns: {cap: bid_cap}
- {stage: scoring, says: Scores., backtest: {of: scores, compare: method}}
"""


@contextmanager
def scheduler(folder, count):
    """Its address, and its workers by name. They stand in another folder, and do not have the toy's rules."""
    options = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
    }
    with distributed.LocalCluster(n_workers=0, **options) as cluster, ExitStack() as stack:
        command = [sys.executable, "-m", "distributed.cli.dask_worker", cluster.scheduler_address]
        command += ["--host=127.0.0.1", "--nthreads=1", "--no-nanny", "--no-dashboard"]
        command += ["--dashboard-address=127.0.0.1:0", f"--local-directory={folder}"]
        started = {}
        for name in [f"worker{n}" for n in range(count)]:
            process = subprocess.Popen([*command, f"--name={name}"], cwd=folder, stderr=subprocess.DEVNULL)
            started[name] = stack.enter_context(process)
            stack.callback(process.kill)
        if count:
            cluster.wait_for_workers(count, timeout=120)
        yield cluster, started


def assert_like_serial(result, **options):
    serial = gridlex.sweep("case", *DATES, workers=0, **options)
    for name in ("runs", "figures", "totals"):
        pd.testing.assert_frame_equal(getattr(result, name), getattr(serial, name), check_exact=True)


def test_a_schedulers_workers_match_one_process_although_one_is_killed(desk, tmp_path_factory, monkeypatch):
    def kill_a_busy_worker(done, total):
        busy = [each.name for each in list(cluster.scheduler.workers.values()) if each.processing]
        if busy and not killed:
            killed.append(busy[0])
            started[busy[0]].kill()

    killed, variants = [], ["fee", "half"]
    with scheduler(tmp_path_factory.mktemp("elsewhere"), 2) as (cluster, started):
        address = cluster.scheduler_address
        result = gridlex.sweep(
            "case", *DATES, variants=variants, scheduler=address, progress=kill_a_busy_worker
        )
        assert len(killed) == len(cluster.scheduler.workers) == 1
        assert set(result.runs["status"]) == {"done"}
        assert_like_serial(result, variants=variants)

        monkeypatch.setattr(backtest, "DAYS_IN_A_JOB", 3)
        rules = toy.overlay(desk / "scores", {"scores.yaml": SCORES})
        spread, serial = (
            gridlex.backtest("case", *DATES, rules=rules, scheduler=each) for each in (address, None)
        )
        # The cap is 1,000 on four of the days and 500 on the other four.
        assert list(spread["overall"]["cap"]) == [750]
        for name, table in serial.tables.items():
            pd.testing.assert_frame_equal(spread[name], table)

        with monkeypatch.context() as patch, pytest.raises(gridlex.InputError, match="another version"):
            patch.setattr(workers, "engine_hash", lambda: "older")
            gridlex.sweep("case", scheduler=address)

        # With no second chance, the job that its worker died on is lost, and only that.
        cluster.scheduler.allowed_failures = 0
        with workers.Workers(address) as pool:
            ((job, lost),) = pool.map(os._exit, [1])
        assert job == 1 and "was lost" in str(lost)


def test_a_local_cluster_listens_on_loopback_only_and_is_gone_afterwards(desk):
    def listening():
        family = [psutil.Process(), *psutil.Process().children(recursive=True)]
        found = (each for process in family if process.is_running() for each in process.net_connections())
        return {each.laddr for each in found if each.status == psutil.CONN_LISTEN}

    before, opened = listening(), set()
    result = gridlex.sweep("case", *DATES, workers=1, progress=lambda *_: opened.update(listening() - before))
    assert {address.ip for address in opened} == {"127.0.0.1"} and listening() <= before
    assert_like_serial(result)


def test_a_scheduler_that_does_not_answer_is_named(desk, monkeypatch):
    monkeypatch.setattr(workers, "CONNECT_SECONDS", 0.2)
    with socket.socket() as own:
        own.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{own.getsockname()[1]}"
        finished = toy.command("sweep", "case", "--out", "out", "--scheduler", address)
    assert finished.status == 2 and f'No Dask scheduler answers at "{address}"' in finished.text
