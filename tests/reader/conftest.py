import pytest
from made_up import as_if_shipped, put_known

from sadzobnik import Rulebooks


@pytest.fixture(scope="module")
def known(tmp_path_factory):
    return Rulebooks.load(put_known(tmp_path_factory.mktemp("rules")))


@pytest.fixture(autouse=True)
def _sure_places(monkeypatch):
    as_if_shipped(monkeypatch)
