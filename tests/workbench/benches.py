"""What the tests of the workbench share."""

import html
import re
from datetime import datetime, timedelta

HOSTILE = "</textarea></title><img src=x onerror=alert(1)>'\"&amp;{{7*7}}"
# As much of that as a file's name can hold on Linux.
HOSTILE_NAME = "<img src=x onerror=alert(1)>'&amp;{{7*7}} #?%41"
# A flag, a key, a key's value, an entry or a table of a file, a command, or a line break spelt out.
PROGRAMMERS = re.compile(
    r"(?<![\w-])--[a-z]|\b[a-z]+_[a-z]|= (true|false|\")|[a-z]\[\d|\[\[|sadzobnik [a-z]|\\n|`|[«»]"
)
X2 = {"sustava": "hydro-gen", "sadzba": "X2", "since": "2026-01-01", "mrk_kw": "500"}
X2 |= {"rk.kw": "400", "rk.months": "12"}


def text_of(response):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", response.text)).split())


def february(header="Koniec intervalu;Odber (kW)", value="100"):
    """A month of quarter-hours with a steady draw."""
    ends = (datetime(2026, 2, 1) + timedelta(minutes=15 * n) for n in range(1, 28 * 96 + 1))
    return "\n".join([header, *(f"{end:%d.%m.%Y %H:%M};{value}" for end in ends)]).encode()


def upload(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def press(tab, name):
    """Follows a link or a button by the keyboard, and waits for the next page."""
    target = tab.get_by_role("link", name=name, exact=True).or_(
        tab.get_by_role("button", name=name, exact=True)
    )
    with tab.expect_navigation():
        target.first.press("Enter")


def drop(tab, field, files):
    with tab.expect_navigation():
        tab.locator(f"input[type=file][name={field}]").set_input_files(files)


def downloaded(tab, name):
    """The name that the browser gives it, and its bytes. Those are fetched, since Firefox does not tell."""
    with tab.expect_download() as started:
        tab.get_by_text(name, exact=True).first.click()
    return started.value.suggested_filename, tab.request.get(started.value.url).body()


def shown(tab, selector="#content"):
    return " ".join(tab.locator(selector).first.inner_text().split())


def new_point(client, **keys):
    """The address of a new point's pages."""
    response = client.post("point", data=X2 | keys, follow_redirects=False)
    assert response.status_code == 303, text_of(response)
    return str(response.next_request.url).removesuffix("meters")


def one_day(day, column="Odber", value="100"):
    """Of February, by its quarter-hours."""
    rows = (f"{day}.2.2026 {n // 4}:{n % 4 * 15:02};{value}" for n in range(96))
    return "\n".join([f"Začiatok;{column}", *rows]).encode()


def fields_of(response, action):
    """The hidden fields of the page's first form that posts there."""
    form = re.search(rf'method="post" action="[^"]*/{action}"(.*?)</form>', response.text, re.DOTALL)[1]
    return dict(re.findall(r'type="hidden" name="(.*?)" value="(.*?)"', form))


def form_of(response, action):
    """All that the page's form which posts there would send as it stands."""
    form = re.search(rf'method="post" action="[^"]*/{action}".*?</form>', response.text, re.DOTALL)[0]
    typed = re.findall(r'<input (?!type="checkbox")[^>]*?name="(.*?)"[^>]*?value="(.*?)"', form)
    selects = re.findall(r'<select [^>]*?name="(.*?)"(.*?)</select>', form, re.DOTALL)
    chosen = [
        (name, value) for name, rest in selects for value in re.findall(r'value="([^"]*)" selected', rest)
    ]
    return {name: html.unescape(value) for name, value in typed + chosen}


def settled(client, page):
    """The page that comes after any pages of progress."""
    while "refresh" in page.headers:
        page = client.get(page.url)
    return page
