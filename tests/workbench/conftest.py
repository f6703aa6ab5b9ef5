import pytest
from workbench.served import CHROMIUM, LAPTOP, Served, chromium

PATIENCE = 40_000  # ms; a busy machine is no fault


@pytest.fixture
def served(tmp_path):
    (tmp_path / "office").mkdir()
    served = Served(tmp_path / "office").start()
    yield served
    served.stop()


@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM:
        pytest.skip("no Chromium on the PATH")
    pytest.importorskip("playwright.sync_api").expect.set_options(timeout=PATIENCE)
    with chromium() as browser:
        yield browser


@pytest.fixture
def new_page(browser, served):
    """Opens tabs of one browser. A fault of a script, a breach of its policy or a call to another host fails."""
    contexts, complaints = {}, []

    def open_page(address, locale="en-GB"):
        if locale not in contexts:
            contexts[locale] = browser.new_context(viewport=LAPTOP, locale=locale)
        page = contexts[locale].new_page()
        page.set_default_timeout(PATIENCE)
        own = (f"http://127.0.0.1:{served.port}/", "data:", "blob:")
        page.on("pageerror", complaints.append)
        page.on("console", lambda message: "Failed to load" in message.text or complaints.append(message.text))
        page.on("request", lambda request: request.url.startswith(own) or complaints.append(request.url))
        page.on("response", lambda response: response.status in (404, 500) and complaints.append(response.url))
        page.goto(address)
        return page

    yield open_page
    for context in contexts.values():
        context.close()
    assert complaints == []
