"""The workbench as a user meets it: the real command, and Chromium on the same machine."""

import shutil
import statistics
import subprocess
import sys
import time
from contextlib import contextmanager

from timing import Figure
from workbench.served import EXAMPLES, LAPTOP, chromium, settled

CHANGES, DESIGNS = 41, 500

# From the keystroke to the frame after the one in which the panel is current again.
TIME_A_CHANGE = """async (text) => {
    const input = document.getElementById("field-site-a_gR");
    const panel = document.querySelector(".panel");
    const current = new Promise((resolve) => {
        const observer = new MutationObserver(() => panel.dataset.current === "true" && resolve(observer.disconnect()));
        observer.observe(panel, {attributeFilter: ["data-current"]});
    });
    input.focus();
    const start = performance.now();
    input.value = text;
    input.dispatchEvent(new Event("input", {bubbles: true}));
    await current;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - start;
}"""
TIME_THE_LIST = """async (count) => {
    const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    while (document.querySelectorAll(".designs tbody tr").length < count) await frame();
    await frame();
    return performance.now() / 1000;
}"""


@contextmanager
def serving(folder):
    command = [sys.executable, "-m", "clausewise", "serve", str(folder), "--port", "0", "--no-browser"]
    with chromium() as browser, subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield browser.new_page(viewport=LAPTOP), server.stdout.readline().strip()
        finally:
            server.terminate()


def changed_field(folder):
    shutil.copy(EXAMPLES / "tank.yaml", folder)
    with serving(folder) as (page, address):
        page.goto(f"{address}#design=tank.yaml")
        settled(page)
        times, verdicts = [], set()
        for change in range(CHANGES):
            times.append(page.evaluate(TIME_A_CHANGE, f"{0.1 + 0.01 * change:.2f}"))
            verdicts.add(settled(page))
    assert {"PASS", "FAIL"} <= verdicts
    median = statistics.median(times)
    measured = f"{median:.0f} ms, the median of {CHANGES}; the slowest {max(times):.0f} ms"
    return Figure("workbench: from a changed field to the new verdict on screen", measured, "150 ms", median < 150)


def listed_folder(folder):
    text = (EXAMPLES / "tank.yaml").read_text(encoding="utf-8")
    for number in range(DESIGNS):
        design = text.replace("Steel water tank", f"Tank {number}").replace("0.2 g", f"{0.1 + number / 2500:.4f} g")
        (folder / f"tank-{number:03}.yaml").write_text(design, encoding="utf-8")
    with serving(folder) as (page, address):
        start = time.perf_counter()
        page.goto(address, wait_until="commit")
        first = page.evaluate(TIME_THE_LIST, DESIGNS)
        page.wait_for_selector(".designs tbody tr:last-child .chip", timeout=300_000)
        checked = time.perf_counter() - start
    measured = f"{first:.2f} s, the first page of a server just started; all their verdicts after {checked:.0f} s"
    return Figure(f"workbench: a folder of {DESIGNS} designs listed", measured, "1 s", first < 1)
