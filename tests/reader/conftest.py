import pytest
from made_up import put_known

from sadzobnik import Rulebooks


@pytest.fixture(scope="module")
def known(tmp_path_factory):
    return Rulebooks.load(put_known(tmp_path_factory.mktemp("rules")))
