import asyncio
import os
import re
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

import httpx
import pytest
from benches import X2, text_of
from starlette.responses import HTMLResponse

from sadzobnik import InputError, invoicing
from sadzobnik.workbench.app import ROUTES, create_app
from sadzobnik.workbench.folder import ABSENT, Folder, plain_name

SAVE = {"name": "a.feature", "opened": "a.feature", "version": "", "text": "# mine"}


@pytest.fixture
def outside(tmp_path):
    (path := tmp_path / "outside").mkdir()
    (path / "a.feature").write_text("secret")
    return path


def test_the_command_prints_its_address_starts_a_browser_and_leaves_nothing_at_ctrl_c(folder, tmp_path):
    (scratch := tmp_path / "scratch").mkdir()
    command = [sys.executable, "-m", "sadzobnik", "open", folder, "--port", "0"]
    env = os.environ | {"BROWSER": "echo", "TMPDIR": str(scratch)}
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, env=env, text=True, **pipes) as process:
        try:
            address = process.stdout.readline().strip()
            assert re.fullmatch(r"http://127\.0\.0\.1:\d+/[\w-]{32}/", address)
            opened = process.stdout.readline().strip()
            page = httpx.get(opened, follow_redirects=True, trust_env=False, timeout=60)
            assert page.url == address and address[-33:-1] not in opened and '<html lang="sk">' in page.text
        finally:
            process.send_signal(signal.SIGINT)
        assert process.wait(30) == 0 and "Traceback" not in process.stderr.read()
    assert [*folder.iterdir(), *scratch.iterdir()] == []


def test_a_missing_folder_and_a_taken_port_are_errors(cli, folder):
    assert cli("open", folder / "none", "--no-browser").code == 2
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = cli("open", folder, "--no-browser", "--port", taken.getsockname()[1])
    assert (result.code, result.out) == (2, "") and "127.0.0.1" in result.err


def test_no_route_answers_without_the_key(client, address):
    for route in ROUTES:
        method, path = route.split(" ")
        for key in ("", "the-kez/", "the-key2/"):
            answer = client.request(method, address.replace("the-key/", key) + path)
            assert answer.status_code == 403 and "the-key" not in answer.text, route


def test_the_browsers_ticket_leads_to_the_key_once(client, address):
    ticket = address.replace("the-key/", "the-ticket")
    assert client.get(ticket).url == address
    assert client.get(ticket).status_code == 403


@pytest.mark.parametrize(
    "headers", [{"Host": "foreign.example"}, {"Origin": "http://foreign.example"}, {"Origin": "null"}]
)
def test_a_foreign_host_or_origin_is_refused_even_with_the_key(client, folder, headers):
    assert client.post("edit", data=SAVE, headers=headers).status_code == 403
    assert list(folder.iterdir()) == []
    assert client.post("edit", data=SAVE).status_code == 200


def test_a_page_of_another_origin_can_neither_write_nor_read_nor_frame(browser, serve, address, folder):
    fields = "".join(f'<input name="{name}" value="{value}">' for name, value in SAVE.items())
    page = f'<form method="post" action="{address}edit">{fields}<button></button></form>'
    page += f'<iframe src="{address}"></iframe>'

    async def foreign(scope, receive, send):
        if scope["type"] == "http":
            await HTMLResponse(page)(scope, receive, send)

    with serve(lambda port: foreign) as origin, browser.new_page() as tab:
        tab.goto(origin)
        assert "Dielňa" not in tab.frames[1].content()
        assert tab.evaluate("url => fetch(url).then(() => 'read', () => 'blocked')", address) == "blocked"
        with tab.expect_navigation() as posted:
            tab.locator("button").click()
        assert posted.value.status == 403
    assert list(folder.iterdir()) == []


def test_every_answer_carries_the_policy(client, address):
    for path in ("", "nothing", "static/forms.js", address.replace("the-key", "x")):
        policy = client.get(path).headers["content-security-policy"]
        assert policy.startswith("default-src 'none'; script-src 'self'") and "unsafe" not in policy


def test_a_page_in_the_folder_runs_nothing(client, put):
    put("out/a.html", "<script>")
    put("out/a.svg", "<svg>")
    assert client.get("file/out/a.html").headers["content-security-policy"].startswith("sandbox;")
    assert client.get("file/out/a.svg").headers["content-disposition"].startswith("attachment")


@pytest.mark.parametrize(
    "name",
    [
        "../outside/a.feature",
        "{outside}/a.feature",
        "out/a.feature",
        "b.feature",
        "..\\a.feature",
        ".git/a.feature",
    ],
)
def test_no_name_leads_outside(client, folder, outside, name):
    (folder / "out").symlink_to(outside)
    (folder / "b.feature").symlink_to(outside / "a.feature")
    name, version = name.format(outside=outside), Folder(outside).version("a.feature")
    answers = [
        client.get("edit", params={"name": name}),
        client.get(f"file/{name.replace('/', '%2F')}"),
        client.post("point/open", data={"name": name}),
        client.post("edit", data=SAVE | {"name": name, "opened": name, "version": version}),
        client.post("month/aside", data={"name": f"meters/../{name}"}),
    ]
    assert all("leads out of the open folder" in answer.text for answer in answers)
    assert [path.read_text() for path in outside.iterdir()] == ["secret"]
    assert "b.feature" not in client.get("scenarios").text


@pytest.mark.parametrize("link", ["out", "ledger.sqlite", "meters/a.csv", "rules/a.toml"])
def test_a_month_does_not_run_through_a_link(client, folder, outside, link):
    invoicing.init(folder)
    (folder / link).symlink_to(outside if link == "out" else outside / "a.feature")
    page = client.post("month/run", data={"year": "2027", "month": "1", "on": "2027-02-05"})
    assert "leads out of the open folder" in page.text


@pytest.mark.parametrize(
    ("given", "made"),
    [
        ("../../a.csv", "a.csv"),
        ("C:\\x\\a.csv", "a.csv"),
        ("nul.csv", "_nul.csv"),
        ("..", "_"),
        ("a\n:.csv", "a__.csv"),
    ],
)
def test_an_uploads_name_names_no_folder_or_device(given, made):
    assert plain_name(given) == made


def test_too_much_is_refused_before_it_is_read(client, address, folder):
    url = httpx.URL(address)
    with socket.create_connection((url.host, url.port), 30) as wire:
        head = f"POST {url.path}month/meters HTTP/1.1\r\nHost: {url.netloc.decode()}\r\n"
        wire.sendall(f"{head}Content-Length: {101 * 2**20}\r\n\r\n".encode())
        assert wire.recv(12) == b"HTTP/1.1 413"
    assert "500 files" in client.post("month/meters", files=[("meters", ("a.csv", b"1"))] * 501).text
    assert "1 MB" in client.post("edit", data=SAVE | {"text": "a" * (2**20 + 1)}).text
    assert list(folder.iterdir()) == []


def test_a_save_that_fails_leaves_the_file_whole(folder, put, monkeypatch):
    def full(descriptor):
        raise OSError(28, "full")

    file, own = put("a.feature", "old"), Folder(folder)
    with pytest.raises(InputError, match="exists already"):
        own.save("a.feature", BytesIO(b"new"), ABSENT)
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError):
        own.save("a.feature", BytesIO(b"new"), own.version("a.feature"))
    assert (list(folder.iterdir()), file.read_text()) == ([file], "old")


@pytest.mark.parametrize("junk", ["", "\0<b>é" + "9" * 5000, "-1", "²"])
def test_junk_in_any_field_is_never_a_crash(client, folder, examples, junk):
    invoicing.init(folder)
    point = client.post("point/open", files={"point": ("a.toml", (examples / "lisovna.toml").read_bytes())})
    held = str(point.url).split("/")[-2]
    names = (
        "name opened text line column version number old new like words status option answer year month on"
    )
    names += " from to margin type tab reading event file requested effective back as_sadzba"
    sound = {
        "opened": "rules/a.toml",
        "type": "change_rk",
        "option": "nt",
        "name": "a.feature",
        "year": "2027",
    }
    for route in ROUTES:
        method, path = route.split(" ")
        path = re.sub(r"\{.*?\}", "2027-01", path.replace("{held}", held))
        for values in (
            dict.fromkeys([*names.split(), *X2], junk),
            dict.fromkeys(names.split(), junk) | sound,
        ):
            if method == "GET":
                answer = client.get(path, params={name: value[:300] for name, value in values.items()})
            else:
                answer = client.post(path, data=values, follow_redirects=False)
            assert answer.status_code < 500 and "<b>é" not in answer.text, (route, text_of(answer))


def test_unfinished_uploads_share_one_limit(folder):
    app = create_app(folder, 80, "key")
    headers = {"host": "localhost", "content-type": "application/x-www-form-urlencoded"}
    headers = [(k.encode(), v.encode()) for k, v in (headers | {"content-length": "100000000"}).items()]
    scope = {
        "type": "http",
        "method": "POST",
        "path": "/key/language",
        "headers": headers,
        "query_string": b"",
    }

    async def post(body):
        sent = asyncio.Queue()
        await app(dict(scope), body.get, sent.put)
        return sent.get_nowait()["status"]

    async def crowd():
        bodies = asyncio.Queue()
        first, second, third = (asyncio.ensure_future(post(bodies)) for _ in range(3))
        assert await third == 503
        for _ in range(3):
            bodies.put_nowait({"type": "http.request"})
        assert (await first, await second, await post(bodies)) == (303, 303, 303)

    # The browser of the other tests keeps an event loop in this thread.
    with ThreadPoolExecutor() as pool:
        pool.submit(asyncio.run, asyncio.wait_for(crowd(), 120)).result()
