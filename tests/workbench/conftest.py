import os
import socket
from contextlib import contextmanager
from pathlib import Path
from threading import Thread

import httpx
import pytest
import uvicorn

from sadzobnik.workbench.app import create_app

KEY = "the-key"


@contextmanager
def serving(make_app):
    """An app on a free loopback port, which it is told; yields its origin."""
    listener = socket.create_server(("127.0.0.1", 0))
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    port = listener.getsockname()[1]
    server = uvicorn.Server(uvicorn.Config(make_app(port), log_config=None, timeout_graceful_shutdown=1))
    Thread(target=server.run, args=[[listener]]).start()
    try:
        yield f"http://127.0.0.1:{port}"
    finally:
        # It closes the listener itself, a fifth of a second later, which no test need wait for.
        server.should_exit = True


@pytest.fixture
def serve():
    return serving


@pytest.fixture
def folder(tmp_path):
    (path := tmp_path / "dielňa").mkdir()
    return path


@pytest.fixture
def put(folder):
    def put(name, content):
        (path := folder / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return put


@pytest.fixture
def address(folder):
    with serving(lambda port: create_app(folder, port, KEY, "the-ticket")) as origin:
        yield f"{origin}/{KEY}/"


@pytest.fixture
def client(address):
    """In English."""
    with httpx.Client(base_url=address, follow_redirects=True, trust_env=False, timeout=60) as client:
        client.post("language", data={"lang": "en"})
        yield client


@pytest.fixture(scope="module")
def window(browser):
    """One for all tests, since opening it takes longer than most of them."""
    with browser.new_page() as window:
        window.set_default_timeout(30_000)
        yield window


@pytest.fixture
def tab(window, address):
    """At the first page. Afterwards checks that no page broke its policy, ran a user's text or left home."""
    asked, logged = [], []
    listeners = {
        "request": lambda request: asked.append(request.url),
        "console": lambda message: logged.append(message.text),
        "pageerror": lambda error: logged.append(str(error)),
    }
    window.set_viewport_size({"width": 1280, "height": 900})
    for event, listener in listeners.items():
        window.on(event, listener)
    window.goto(address)
    yield window
    window.goto("about:blank")
    for event, listener in listeners.items():
        window.remove_listener(event, listener)
    assert [url for url in asked if not url.startswith((address, "data:"))] == []
    assert [text for text in logged if "status of 4" not in text] == []


@pytest.fixture
def look(tab):
    """Checks the screen as a whole, and keeps a picture of it in the folder that $SCREENSHOTS names."""

    def look(name):
        tab.wait_for_load_state()
        if folder := os.environ.get("SCREENSHOTS"):
            tab.screenshot(path=Path(folder, f"{name}.png"), full_page=True)
        assert tab.evaluate("document.documentElement.scrollWidth <= document.documentElement.clientWidth")
        assert tab.locator("img, script:not([src])").count() == 0
        unnamed = "input:not([type=hidden], [aria-label]), select, textarea:not([aria-label])"
        assert tab.locator(unnamed).evaluate_all("all => all.every(each => each.labels.length)")

    return look
