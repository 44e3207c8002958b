import pytest

from portals import Portal, toy_run


@pytest.fixture(scope="session")
def toy_folder(tmp_path_factory):
    toy_run(folder := tmp_path_factory.mktemp("portal") / "run")
    return folder


@pytest.fixture
def portal(toy_folder, tmp_path):
    return Portal(tmp_path / "home", toy_folder)
