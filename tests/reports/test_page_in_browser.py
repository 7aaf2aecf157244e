import re
import shutil
import subprocess

import pytest

import sadzobnik as sz

HOSTILE = (
    '</title></style></svg><script>window.ran=1</script><img src=x onerror="window.ran=1">\'&amp;{{7*7}}'
)
# The width of A4 less its margins, in CSS pixels.
PRINTED_WIDTH = 672


@pytest.fixture
def opened(browser, tmp_path):
    """Opens a page from a file, and afterwards checks that it asked for nothing else."""
    tab, file, asked, logged = browser.new_page(), tmp_path / "page.html", [], []
    tab.on("request", lambda request: asked.append(request.url))
    tab.on("console", lambda message: logged.append(message.text))

    def open_(page):
        file.write_text(page, encoding="utf-8")
        tab.goto(file.as_uri())
        return tab

    yield open_
    tab.close()
    assert (set(asked), logged) == ({file.as_uri()}, [])


def overflows(tab):
    return tab.evaluate("document.documentElement.scrollWidth > document.documentElement.clientWidth")


def test_a_line_unfolds_by_mouse_and_folds_by_keyboard(opened, hala):
    tab = opened(sz.bill_page(hala, "2026-03"))
    line = tab.locator("details.line", has_text="1,012.41")
    step, clause = line.get_by_text("← contract").first, line.get_by_text("A quarter-hour peak above the RK")
    assert not step.is_visible() and not clause.is_visible()
    line.locator("summary").click()
    assert step.is_visible() and clause.is_visible()
    tab.keyboard.press("Enter")
    assert not step.is_visible()
    assert tab.locator("script").count() == 0


@pytest.mark.parametrize("make", [sz.bill_page, sz.settle_page])
def test_hostile_text_stays_text(opened, hala, amended, make):
    read = [
        each | {"file": f"{HOSTILE}.csv", "max_at": HOSTILE} for each in sz.point_to_dict(hala)["readings"]
    ]
    point = amended(hala, id=HOSTILE + "\u202e" + "W" * 300, sadzba="X2-S", readings=read)
    tab = opened(make(point, 2026, explain=True))
    assert tab.evaluate("window.ran") is None
    assert tab.locator("script, img").count() == 0
    assert HOSTILE in tab.title()
    assert tab.locator(".facts dd").first.inner_text() == HOSTILE + "\\u202e" + "W" * 300
    assert f"{HOSTILE}.csv" in tab.locator("details.line").nth(1).inner_text()
    assert not overflows(tab)


def test_a_bar_passes_the_lines_that_its_peak_passes(opened, lisovna):
    tab = opened(sz.bill_page(lisovna))
    box = {
        name: tab.locator(f"#peaks svg .{name}").evaluate(
            "(shape) => { const b = shape.getBBox(); return [b.y, b.height] }"
        )
        for name in ("within", "above-rk", "above-mrk", "rk", "mrk")
    }
    assert box["within"][0] == pytest.approx(box["rk"][0], abs=0.1)
    assert box["above-rk"][0] == pytest.approx(box["mrk"][0], abs=0.1)
    kilowatts = [200 * box[name][1] / box["within"][1] for name in ("above-rk", "above-mrk")]
    assert kilowatts == pytest.approx([50, 12], abs=0.2)


@pytest.mark.parametrize(("width", "media"), [(360, "screen"), (PRINTED_WIDTH, "print")])
def test_nothing_runs_off_a_phone_or_a_sheet(opened, hala, amended, odvody, width, media):
    year = sz.bill_page(hala, odvody=odvody, lang="sk", explain=True)
    for page in (year, sz.settle_page(amended(hala, sadzba="X2-S"), 2026, lang="sk", explain=True)):
        tab = opened(page)
        tab.set_viewport_size({"width": width, "height": 800})
        tab.emulate_media(media=media)
        assert not overflows(tab)


def test_it_prints_on_a4_unfolded_and_with_no_invoice_split(opened, hala):
    if not shutil.which("pdftotext"):
        pytest.skip("there is no pdftotext on PATH")
    pdf = opened(sz.bill_page(hala)).pdf(prefer_css_page_size=True)
    sizes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", pdf)
    assert {(round(float(width)), round(float(height))) for width, height in sizes} == {(595, 842)}
    text = subprocess.run(["pdftotext", "-layout", "-", "-"], input=pdf, capture_output=True, check=True)
    first, *sheets = text.stdout.decode().split("\f")
    assert all(heading in first for heading in ("Cost by charge", "Monthly peaks", "December 2026"))
    [march] = [sheet for sheet in sheets if "March 2026" in sheet]
    assert "reading of the period from 2026-03-01" in march and "5,438.22" in march
