"""The report and the drawings, as Chromium shows them."""

import shutil
from itertools import combinations

import pytest

import tightcut
from report.records import HOSTILE, RECORDS, record
from tightcut._report.drawing import draw
from tightcut._report.page import report_page

BOXES = """() => [...document.querySelectorAll("text")].filter(t => t.textContent).map(t => {
    const box = t.getBBox();
    return [box.x, box.y + 2, box.x + box.width, box.y + box.height - 2, t.textContent];
})"""


def test_a_report_toggles_and_sorts_and_no_drawing_overprints(tmp_path):
    """One test, since it is starting the browser that takes the time."""
    playwright = pytest.importorskip("playwright.sync_api")
    program = shutil.which("chromium") or shutil.which("google-chrome")
    if program is None:
        pytest.skip("Chromium is not installed")
    with playwright.sync_playwright() as driver:
        page = driver.chromium.launch(executable_path=program).new_page()
        page.set_default_timeout(120_000)
        complaints, requests = [], []
        page.on("pageerror", lambda error: complaints.append(error))
        page.on("console", lambda message: complaints.append(message.text))
        page.on("request", lambda request: requests.append(request.url))
        explore_report(page, tmp_path / "report.html")
        assert (complaints, requests) == ([], [(tmp_path / "report.html").as_uri()])
        for problem in ("cut-tree", "t-join", "min-cost-flow"):
            instance = tightcut.generate(problem, "grid", 16, weights="2^32")
            page.goto("about:blank")
            page.set_content(draw(instance, tightcut.solve(instance)))
            for a, b in combinations(page.evaluate(BOXES), 2):
                assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], (a, b)


def explore_report(page, file):
    others = [record("tuned", 9, problem=name) for name in ("cut-tree", "t-cut")]
    file.write_text(report_page([*RECORDS, *others], {"timing": True}), encoding="utf-8")
    page.goto(file.as_uri())
    assert page.title() == "tightcut report"
    assert f"{HOSTILE}\t1 wrong, 1 timeout" in page.inner_text("#wrong")

    section = page.locator("#problem-3")
    assert not section.locator(".ranking").is_visible()
    page.click("#fastest a:text-is('t-join')")
    assert "3 instances of 16 to 64 vertices" in section.inner_text()
    curves = section.locator(".plot").first.locator(".scatterlayer .trace")
    curves.nth(2).wait_for(state="attached")

    def column(place):
        cells = section.locator(f".instances tbody tr:visible td:nth-child({place})")
        return cells.all_inner_texts()

    section.locator("input[value=networkx]").uncheck()
    curves.nth(2).wait_for(state="detached")
    assert (curves.count(), set(column(2))) == (2, {"karzanov", HOSTILE})
    heading = section.locator(".instances th:text-is('time')")
    heading.click()
    assert column(6) == ["16 ms", "16 ms", "32 ms", "64 ms", ""]
    heading.click()
    assert column(6) == ["64 ms", "32 ms", "16 ms", "16 ms", ""]
