import pytest

import sadzobnik as sz


@pytest.fixture(scope="session")
def seasonal(hala):
    """The hall on X2-S, though it draws all year round."""
    return sz.point_from_dict(sz.point_to_dict(hala) | {"sadzba": "X2-S"})


@pytest.fixture(scope="session")
def tram():
    contract = {"sustava": "hydro-gen", "since": "2026-01-01", "sadzba": "X2", "traction": "member"}
    return sz.TrakcnaSkupina([sz.point_from_dict(contract | {"id": id, "mrk_kw": 500}) for id in "ab"])


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write
