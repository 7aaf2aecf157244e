"""Work is held at a gate that the test opens, so nothing here depends on how long it takes."""

import asyncio
import json
import re
import socket
import subprocess
import sys
import threading

import pytest

pytest.importorskip("fastapi")

from sadzobnik.server import running
from sadzobnik.server.app import create_app
from sadzobnik.server.limits import MOST_RUNNING, Limits
from sadzobnik.server.service import Service

NEVER = 120


class Call:
    """One request to the app, whose client can leave."""

    def __init__(self, app, path="/v1/bill", method="POST", body=None, finished=True):
        self.incoming, self.sent = asyncio.Queue(), []
        content = json.dumps(body).encode()
        self.incoming.put_nowait({"type": "http.request", "body": content, "more_body": not finished})
        scope = {"type": "http", "method": method, "path": path, "headers": [], "query_string": b""}
        self.task = asyncio.ensure_future(app(scope, self.incoming.get, self.send))

    async def send(self, message):
        self.sent.append(message)

    async def answer(self):
        await self.task
        return self.sent[0]["status"], json.loads(self.sent[1]["body"])

    async def leave(self):
        self.incoming.put_nowait({"type": "http.disconnect"})
        await self.task


async def load_is(app, running, waiting):
    while True:
        _, health = await Call(app, "/v1/health", "GET").answer()
        if (health["running"], health["waiting"]) == (running, waiting):
            return


def test_the_queue_is_bounded_and_drops_work_whose_client_has_left(monkeypatch):
    gate, computed = threading.Event(), []

    def held(_, body):
        computed.append(body["n"])
        gate.wait()
        return b"{}"

    monkeypatch.setattr(Service, "bill", held)
    app = create_app(limits=Limits(queue=2))

    async def crowd():
        calls = [Call(app, body={"n": n}) for n in range(MOST_RUNNING + 2)]
        await load_is(app, MOST_RUNNING, 2)
        refused = Call(app, body={"n": "refused"})
        status, problem = await refused.answer()
        assert (status, problem["code"]) == (503, "unavailable")
        assert (b"retry-after", b"1") in refused.sent[0]["headers"]
        await calls.pop().leave()
        await load_is(app, MOST_RUNNING, 1)
        calls.append(Call(app, body={"n": "late"}))
        await load_is(app, MOST_RUNNING, 2)
        gate.set()
        assert [await call.answer() for call in calls] == [(200, {})] * len(calls)
        await load_is(app, 0, 0)

    try:
        asyncio.run(asyncio.wait_for(crowd(), NEVER))
    finally:
        gate.set()
    assert set(computed) == {*range(MOST_RUNNING + 1), "late"}


def test_an_unfinished_upload_holds_a_place_in_the_queue(monkeypatch):
    monkeypatch.setattr(Service, "bill", lambda *_: b"{}")
    app = create_app(limits=Limits(queue=1))

    async def crowd():
        calls = [Call(app, body={}, finished=False) for _ in range(MOST_RUNNING + 1)]
        await asyncio.sleep(0)
        await load_is(app, 0, len(calls))
        assert (await Call(app, body={}).answer())[0] == 503
        await calls.pop().leave()
        assert await Call(app, body={}).answer() == (200, {})
        for call in calls:
            call.incoming.put_nowait({"type": "http.request"})
        assert [await call.answer() for call in calls] == [(200, {})] * len(calls)
        await load_is(app, 0, 0)

    asyncio.run(asyncio.wait_for(crowd(), NEVER))


ENDLESS = """
import sys, threading
from sadzobnik.cli import main
from sadzobnik.server import running
from sadzobnik.server.service import Service

def endless(self, body):
    print("begun", file=sys.stderr, flush=True)
    threading.Event().wait()

Service.bill, running.SECONDS_TO_STOP = endless, 0
sys.exit(main(["serve", "--port", "0"]))
"""


@pytest.mark.skipif(sys.platform == "win32", reason="SIGTERM cannot be handled there")
def test_sigterm_stops_a_server_whose_work_never_ends():
    with subprocess.Popen([sys.executable, "-c", ENDLESS], stderr=subprocess.PIPE, text=True) as server:
        try:
            port = int(re.search(r"127\.0\.0\.1:(\d+)", server.stderr.readline())[1])
            with socket.create_connection(("127.0.0.1", port), NEVER) as client:
                client.sendall(b"POST /v1/bill HTTP/1.1\r\nHost: x\r\nContent-Length: 2\r\n\r\n{}")
                assert server.stderr.readline() == "begun\n"
                server.terminate()
                assert client.recv(12) == b"HTTP/1.1 503"
            server.wait(NEVER)
            assert "Traceback" not in server.stderr.read()
        finally:
            server.kill()


def test_connections_send_without_delay(monkeypatch):
    monkeypatch.setattr(running._Server, "run", lambda *_: None)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        running.run(create_app(), listener)
        with socket.create_connection(listener.getsockname()), listener.accept()[0] as connection:
            assert connection.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)
