"""Redraws the pictures of the manual: python tests/reports/manual_pictures.py. The page of a report needs pdftoppm."""

import subprocess
import tempfile
from pathlib import Path

from PIL import Image

import clausewise

DOCS = Path(__file__).parents[2] / "docs"
WALL_ANGLES = DOCS / "codes" / "wall-angles.svg"
_WALL = {
    "H": "5 m",
    "B": "4.6 m",
    "psi": "75 deg",
    "delta": "20 deg",
    "h_p": "1.8 m",
    "psi_p": "70 deg",
    "beta_p": "12 deg",
}
_PAGES = (2, 3, 7)  # the verdict, the drawing and some worked steps


def wall_angles():
    design = {"codes": ["EN1998-5"], "wall": _WALL, "backfill": {"beta": "15 deg"}}
    (svg,) = clausewise.check(design, clauses=[Path(__file__).parent / "wall_angles"]).drawings().values()
    return f"{svg}\n"


def report_pages(folder):
    clausewise.check(DOCS / "examples" / "tank.yaml").write_report(folder / "tank.pdf")
    subprocess.run(["pdftoppm", "-r", "75", "-png", folder / "tank.pdf", folder / "page"], check=True)
    pages = [Image.open(folder / f"page-{number:02}.png") for number in _PAGES]
    width, height = pages[0].size
    picture = Image.new("RGB", (len(pages) * (width + 4) + 4, height + 8), "#c9cfd6")
    for position, page in enumerate(pages):
        picture.paste(page, (4 + position * (width + 4), 4))
    return picture.quantize(128)


if __name__ == "__main__":
    WALL_ANGLES.write_text(wall_angles(), encoding="utf-8")
    with tempfile.TemporaryDirectory() as scratch:
        report_pages(Path(scratch)).save(DOCS / "report.png", optimize=True)
