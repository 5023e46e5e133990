"""The manual as it ships, and the window that shows it."""

import re

import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QUrl

from isoscale.ui.manual.typesetting import anchor_of
from isoscale.ui.manual.window import ManualWindow
from support.data import ROOT
from support.desktop import wait_until
from support.runs import RUNS

PAGES = [*sorted((ROOT / "docs").rglob("*.md")), ROOT / "README.md", ROOT / "samples/README.md"]


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text("utf-8"), flags=re.DOTALL)


def links(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", prose(page)):
        yield (page.parent / path).resolve() if path else page, anchor


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {anchor_of(heading) for heading in headings}


def test_every_link_leads_somewhere():
    broken = [
        f"{page.name}: {target.name}#{anchor}"
        for page in PAGES
        for target, anchor in links(page)
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]
    assert broken == []


def test_the_contents_list_every_page_and_every_picture_is_shown():
    contents = ROOT / "docs/README.md"
    assert set((ROOT / "docs").rglob("*.md")) - {target for target, _ in links(contents)} == {contents}
    assert set((ROOT / "docs/images").iterdir()) <= {target for page in PAGES for target, _ in links(page)}


@pytest.mark.parametrize("name", RUNS)
def test_an_algorithms_page_speaks_of_it(qgis_app, name):
    url = QUrl(QgsApplication.processingRegistry().algorithmById(f"isoscale:{name}").helpUrl())
    assert re.search(rf"`(isoscale:)?{name}`", (ROOT / url.toLocalFile()).read_text("utf-8"))


def test_the_window_follows_links_and_fits_pictures(qgis_app):
    window = ManualWindow(None)
    page = window.page
    window.resize(500, 400)
    window.open("tutorial")
    wait_until(lambda: True)
    assert page.horizontalScrollBar().maximum() == 0 and "\ufffc" in page.toPlainText()
    page.anchorClicked.emit(QUrl("methods/formulas.md#sources"))
    assert page.toPlainText().startswith("Formulas") and "−" in page.toPlainText()
    assert page.verticalScrollBar().value() > 500
    window.back.trigger()
    assert page.toPlainText().startswith("Tutorial")
    window.search.setText("new zealand")
    window.search.returnPressed.emit()
    assert page.textCursor().selectedText() == "New Zealand"
    window.close()
