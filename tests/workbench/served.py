"""A workbench on a folder, in a thread of this process, and Chromium to drive it."""

import http.client
import json
import shutil
import threading
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import quote, urlsplit

from clausewise.workbench.folder import Folder
from clausewise.workbench.server import Workbench

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
FLAGS += ["--disable-component-update", "--disable-sync"]
LAPTOP = {"width": 1366, "height": 680}


class Served:
    def __init__(self, root, clauses=()):
        self.root, self.clauses, self.port = root, clauses, 0

    def start(self):
        """Again on the same port, with a new token."""
        self._workbench = Workbench(Folder(self.root, self.clauses), self.port)
        self._thread = threading.Thread(target=self._workbench.run, daemon=True)
        self._thread.start()
        return self.found_at(self._workbench.address)

    def found_at(self, address):
        self.address, self.port, self.token = address, urlsplit(address).port, address.partition("token=")[2]
        return self

    def stop(self):
        self._workbench.stop()
        self._thread.join()

    def design_address(self, file, tab="inputs"):
        return f"{self.address}#design={quote(file)}&tab={tab}"

    def example(self, name):
        return Path(shutil.copy(EXAMPLES / name, self.root))

    def request(self, method, path, body=None, headers=None):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        try:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            return response.status, response.read(), response.headers
        finally:
            connection.close()

    def call(self, call_name, **given):
        status, body, _ = self.request("POST", f"/{self.token}/calls/{call_name}", json.dumps(given))
        return status, json.loads(body)

    def answer(self, call_name, **given):
        status, answer = self.call(call_name, **given)
        assert status == 200, answer
        return answer

    def subject(self, file):
        return {"file": file, "mark": self.answer("open", file=file)["mark"]}


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=FLAGS)
        yield browser
        browser.close()


def settled(page):
    """Wait until the verdict on screen is that of what was typed, and give it."""
    page.wait_for_selector(".panel[data-current=true]")
    return page.locator(".verdict h2").inner_text()


def field(page, name):
    return page.locator(f"#field-{name.replace('.', '-')}")


def paste(target, text):
    target.evaluate(
        """(node, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            node.focus();
            const event = new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true});
            if (node.dispatchEvent(event)) document.execCommand("insertText", false, text);
        }""",
        text,
    )


def drop(target, name, content):
    target.evaluate(
        """(node, [name, bytes]) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
            node.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
        }""",
        [name, list(content)],
    )
