"""Who is let in, and what stays out of reach. Every request goes to the test's own server on 127.0.0.1."""

import json
import re
import signal
import subprocess
import sys
from urllib.request import ProxyHandler, build_opener

import pytest
from playwright.sync_api import expect
from workbench.served import EXAMPLES, Served, settled

from clausewise import limits
from clausewise.workbench.calls import HANDLERS

SECRET = "not-for-the-browser"


def test_the_command_prints_its_address_first_saves_an_edit_and_stops_quietly(tmp_path):
    command = [sys.executable, "-m", "clausewise", "serve", str(tmp_path), "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server:
        try:
            address = server.stdout.readline().strip()
            assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?token=[\w-]{32}", address)
            assert b"<title>Clausewise</title>" in build_opener(ProxyHandler({})).open(address).read()
            served = Served(tmp_path).found_at(address)
            file = served.answer("start", kind="tank", title="T")["file"]
            served.answer("edit", **served.subject(file), edits=[{"path": ["tank", "H"], "value": "7 m"}])
            assert "H: 7 m" in (tmp_path / file).read_text()
        finally:
            server.send_signal(signal.SIGTERM)
        assert "Traceback" not in server.communicate(timeout=30)[1]


def test_a_missing_folder_or_a_taken_port_is_bad_input(served, run, tmp_path):
    assert run("serve", tmp_path / "absent", "--no-browser").status == 2
    taken = run("serve", tmp_path, "--port", served.port, "--no-browser")
    assert taken.status == 2 and "is taken" in taken.err


def test_nothing_is_served_without_the_token(served):
    wrong = served.token[::-1]
    for path in (
        "/",
        f"/?token={wrong}",
        "/?token=%C3%B1",
        "/static/main.js",
        f"/{wrong}/static/main.js",
        "/favicon.ico",
    ):
        assert served.request("GET", path)[0] == 403, path
    assert served.request("POST", f"/{wrong}/calls/files", "{}")[0] == 403
    status, _, headers = served.request("GET", f"/?token={served.token}")
    assert status == 200 and "default-src 'none'" in headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    "headers",
    [{"Host": "example.invalid"}, {"Host": "127.0.0.1:1"}, {"Origin": "http://example.invalid"}, {"Origin": "null"}],
)
def test_another_host_or_origin_is_refused_even_with_the_token(served, headers):
    assert served.request("GET", f"/?token={served.token}", headers=headers)[0] == 403
    start = json.dumps({"kind": "tank", "title": "x"})
    assert served.request("POST", f"/{served.token}/calls/start", start, headers)[0] == 403
    assert list(served.root.iterdir()) == []


@pytest.fixture
def outside(served):
    """Beside the folder lie files whose faults would quote them, and inside it links to them."""
    place = served.root.parent / "outside"
    place.mkdir()
    (place / "design.yaml").write_text(f"title: {SECRET}\ncodes: [{SECRET}]\n")
    (place / "annex.yaml").write_text(f"annex: X\n{SECRET}: 1\n")
    (place / "table.csv").write_text(f"h [m],s [mm]\n{SECRET},1\n")
    (place / "logo.png").write_text(SECRET)
    (place / "answers.xlsx").write_text(SECRET)
    (served.root / "linked").symlink_to(place)
    (served.root / "link.yaml").symlink_to(place / "design.yaml")
    return place


def test_the_browser_cannot_name_a_file_outside(served, outside):
    before = {path: path.read_bytes() for path in outside.iterdir()}
    assert served.answer("files")["files"] == []
    for name in ("../outside/design.yaml", str(outside / "design.yaml"), "link.yaml", "linked/design.yaml", ".a.yaml"):
        for call, given in (("open", "file"), ("edit", "file"), ("copy", "file"), ("choices", "annex")):
            status, answer = served.call(call, **{given: name}, mark="", title="x")
            assert status == 422 and "not a file of this folder" in answer["error"]
    assert served.request("GET", f"/{served.token}/static/../folder.py")[0] == 404
    assert served.answer("start", kind="tank", title="../outside/new")["file"] == "outside new.yaml"
    served.example("tank.yaml")
    (served.root / "revisions").symlink_to(outside)
    assert served.call("keep_revision", **served.subject("tank.yaml"))[0] == 422
    assert {path: path.read_bytes() for path in outside.iterdir()} == before


@pytest.mark.parametrize("way", ["../outside", "linked", "ABSOLUTE"])
@pytest.mark.parametrize(
    "line",
    ["extends: {}/design.yaml", "annex: {}/annex.yaml", "courses: {}/table.csv", "confirm: {}/answers.xlsx"],
)
def test_a_design_cannot_name_a_file_outside(served, outside, way, line):
    named = line.format(outside if way == "ABSOLUTE" else way)
    (served.root / "a.yaml").write_text(f"codes: [EN1998-4]\ntank:\n{named}\n")
    opened = served.answer("open", file="a.yaml")
    assert opened["outcome"] is None and SECRET not in json.dumps(opened)
    assert any("outside the workbench's folder" in fault["message"] for fault in opened["faults"])


def test_a_stored_result_cannot_name_an_annex_outside(served, outside):
    served.example("tank.yaml")
    subject = served.subject("tank.yaml")
    kept = served.root / served.answer("keep_revision", **subject)["file"]
    stored = json.loads(kept.read_text())
    stored["annexes"].append({**stored["annexes"][0], "name": "X", "file": str(outside / "annex.yaml")})
    kept.write_text(json.dumps(stored))
    status, answer = served.call("compare", **subject, earlier=f"revisions/{kept.name}")
    assert status == 422 and SECRET not in answer["error"]


def test_a_request_over_the_limit_is_refused(served):
    body = json.dumps({"content": "A" * (limits.UPLOAD_BYTES * 4 // 3 + 100_000)})
    status, answer, _ = served.request("POST", f"/{served.token}/calls/read_table", body)
    assert status == 413 and b"10 MB" in answer


def test_no_malformed_request_is_a_fault_of_the_server(served):
    served.example("tank.yaml")
    for body in ("", "[]", "{", '{"title": "\\ud800"}', "[" * 100_000):
        assert served.request("POST", f"/{served.token}/calls/start", body)[0] == 400
    keys = ["edits", "files", "changes", "vary", "between", "format", "subject", "kind", "title", "earlier", "table"]
    for name in HANDLERS:
        for odd in (None, 3, "x", ["x"], [{"path": [{}], "clause": "x", "row": 1}]):
            given = {**dict.fromkeys(keys, odd), **served.subject("tank.yaml"), "annex": "EN"}
            status = served.request("POST", f"/{served.token}/calls/{name}", json.dumps(given))[0]
            assert status in (200, 422), (name, odd)


def test_titles_notes_and_file_names_stay_text(served, new_page):
    markup = "<img src=x class=planted>"
    text = (
        (EXAMPLES / "tank.yaml")
        .read_text()
        .replace("Steel water tank", markup)
        .replace("name: outlet", f"name: {markup}")
    )
    (served.root / f"{markup}.yaml").write_text(text.replace("The shell is lined", markup) + "annex: office.yaml\n")
    (served.root / "office.yaml").write_text(
        f"annex: OFFICE\nquantities:\n  tank.x_1: {{name: {markup}, symbol: <b>, unit: m}}\nset: {{tank.x_1: 1 m}}\n"
        f"clauses:\n  - {{id: own, scope: tank, title: {markup}, check: 0.999 m <= x_1}}\n"
    )
    page = new_page(served.address)
    page.get_by_role("link", name=markup).click()
    assert settled(page) == "PASS"
    expect(page.locator("h1")).to_contain_text(markup)
    page.locator(".check", has_text=markup).click()
    expect(page.locator(".drawer .steps")).to_contain_text(markup)
    assert page.locator(".planted").count() == 0
    page.keyboard.press("Escape")
    page.get_by_role("link", name="Clauses").click()
    page.get_by_role("button", name="Settled").click()
    page.get_by_label("Search the clauses").fill("2.5.1(2)")
    expect(page.locator("blockquote").first).to_contain_text(markup)
    page.goto(f"{served.address}#rules=office.yaml")
    expect(page.locator(".rule h3", has_text=markup)).to_be_visible()
    assert page.locator(".planted").count() == 0
