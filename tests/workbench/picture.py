"""Makes docs/workbench.png, the README's picture: python tests/workbench/picture.py"""

import io
import sys
import tempfile
from pathlib import Path

from PIL import Image

sys.path.append(str(Path(__file__).parent.parent))

from workbench.served import EXAMPLES, Served, chromium, field, settled

SCREEN = {"width": 1200, "height": 740}
TO_THE_TOP = """(row) => {
    const sheet = row.closest(".sheet");
    sheet.scrollTop += row.getBoundingClientRect().top - sheet.getBoundingClientRect().top;
}"""


def screenshot(served):
    with chromium() as browser:
        page = browser.new_page(viewport=SCREEN, locale="en-GB")
        page.goto(served.design_address(served.example("tank.yaml").name))
        settled(page)
        field(page, "tank.H").focus()
        page.locator("[data-name='tank.anchored']").evaluate(TO_THE_TOP)
        return page.screenshot()


def main():
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch) / "Waterworks"
        folder.mkdir()
        served = Served(folder).start()
        try:
            picture = Image.open(io.BytesIO(screenshot(served)))
        finally:
            served.stop()
    small = picture.convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE)
    small.save(EXAMPLES.parent / "workbench.png", optimize=True)


if __name__ == "__main__":
    main()
