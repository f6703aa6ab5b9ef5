"""Nothing that was typed is lost, and nothing of another's is overwritten."""

import pytest
from playwright.sync_api import expect
from workbench.served import field, settled

import clausewise


@pytest.fixture
def tank(served):
    return served.example("tank.yaml")


def test_two_tabs_on_one_file(served, tank, new_page):
    first, second = (new_page(served.design_address("tank.yaml")) for _ in range(2))
    settled(second)
    field(first, "tank.freeboard").fill("0.9")
    expect(field(second, "tank.freeboard")).to_have_value("0.9")  # a tab with nothing unsaved just follows

    second.route("**/calls/watch", lambda route: route.abort())
    expect(second.locator(".notice.fail")).to_be_visible()
    field(first, "tank.n_anchors").fill("36")
    settled(first)
    field(second, "tank.n_anchors").fill("40")
    expect(second.locator(".notice.incomplete tbody td")).to_contain_text(["Number of anchors", "36", "40"])
    expect(second.locator(".panel")).to_have_attribute("data-current", "false")
    assert "n_anchors: 36" in tank.read_text()

    second.unroute("**/calls/watch")
    field(first, "tank.q").fill("1.1")
    settled(first)
    second.get_by_role("button", name="Apply mine").click()  # it has changed once more, so it asks once more
    expect(field(second, "tank.q")).to_have_value("1.1")
    second.get_by_role("button", name="Apply mine").click()
    settled(second)
    values = clausewise.check(tank).values
    assert [values[f"tank.{key}"] for key in ("freeboard", "n_anchors", "q")] == [0.9, 40, 1.1]
    expect(field(first, "tank.n_anchors")).to_have_value("40")
    expect(first.get_by_role("button", name="Undo")).to_be_disabled()  # it would take back the other tab's change


def test_undo_and_redo_outlast_a_reload(served, tank, new_page):
    before, page = tank.read_text(), new_page(served.design_address("tank.yaml"))
    field(page, "tank.freeboard").fill("")
    field(page, "tank.freeboard").press_sequentially("0.05", delay=60)
    assert settled(page) == "FAIL"
    page.reload()
    settled(page)
    page.keyboard.press("Control+z")
    expect(page.locator(".verdict h2")).to_have_text("PASS")
    assert tank.read_text() == before
    page.get_by_role("button", name="Redo").click()
    expect(field(page, "tank.freeboard")).to_have_value("0.05")


def test_what_is_typed_while_the_server_is_stopped_is_saved_when_it_returns(served, tank, new_page):
    page = new_page(served.design_address("tank.yaml"))
    assert settled(page) == "PASS"
    served.stop()
    field(page, "tank.freeboard").fill("0.05")
    expect(page.get_by_role("alert")).to_contain_text("kept in this browser")
    expect(page.locator(".panel > .outdated")).to_have_text("Out of date")
    expect(page.locator(".panel > .answer")).to_have_css("opacity", "0.4")
    page.close()
    assert settled(new_page(served.start().design_address("tank.yaml"))) == "FAIL"
    assert "freeboard: 0.05 m" in tank.read_text()


def test_the_verdict_follows_a_file_that_the_design_extends(served, tank, new_page):
    (served.root / "heir.yaml").write_text("extends: tank.yaml\ntitle: Heir\n")
    page = new_page(served.design_address("heir.yaml"))
    assert settled(page) == "PASS"
    expect(page.locator("[data-name='tank.R']")).to_contain_text("from tank.yaml")
    tank.write_text(tank.read_text().replace("a_gR: 0.2 g", "a_gR: 0.5 g"))
    expect(page.locator(".verdict h2")).to_have_text("FAIL")
    field(page, "site.a_gR").fill("0.2")
    assert settled(page) == "PASS"
    assert (served.root / "heir.yaml").read_text() == "extends: tank.yaml\ntitle: Heir\nsite:\n  a_gR: 0.2 g\n"


def test_a_file_that_is_not_yaml_opens_as_text_and_can_be_mended(served, tank, new_page):
    sound = tank.read_text()
    tank.write_text(sound.replace("title: Steel", "title: [Steel"))
    page = new_page(served.design_address("tank.yaml"))
    assert settled(page) == "BAD INPUT"
    page.get_by_role("textbox", name="File").fill(sound)
    assert settled(page) == "PASS"
    expect(page.get_by_role("textbox", name="File")).to_be_focused()


def test_an_edit_keeps_the_rest_of_the_file_to_the_byte(served, tank):
    before = tank.read_text().replace("\n", "\r\n").encode()
    tank.write_bytes(before)
    served.answer("edit", **served.subject("tank.yaml"), edits=[{"path": ["tank", "H"], "value": "7.1 m"}])
    assert tank.read_bytes() == before.replace(b"H: 7.2 m", b"H: 7.1 m")


def test_an_edit_of_an_older_version_is_refused(served, tank):
    subject = served.subject("tank.yaml")
    tank.write_text(theirs := tank.read_text() + "# theirs\n")
    assert served.call("edit", **subject, edits=[{"path": ["tank", "H"], "value": "7 m"}])[0] == 409
    assert served.call("report", **subject, format="pdf")[0] == 409
    assert tank.read_text() == theirs


def test_a_write_that_breaks_off_leaves_the_file_whole(served, tank, monkeypatch):
    def full_disk(descriptor):
        raise OSError(28, "No space left on device")

    before = tank.read_text()
    monkeypatch.setattr("os.fsync", full_disk)
    status, answer = served.call("edit", **served.subject("tank.yaml"), edits=[{"path": ["title"], "value": "B"}])
    assert status == 422 and "No space left" in answer["error"]
    assert tank.read_text() == before and list(served.root.iterdir()) == [tank]


def test_every_example_can_be_started_twice_and_opens_with_its_verdict(served):
    for example in served.answer("examples")["examples"]:
        files = {served.answer("start_from_example", example=example["name"])["file"] for _ in range(2)}
        assert len(files) == 2
        opened = served.answer("open", file=max(files), lang="es")
        assert opened["faults"] == [] and opened["outcome"]["verdict"], example


def test_every_kind_starts_with_questions(served):
    for kind in served.answer("about")["kinds"]:
        opened = served.answer("open", file=served.answer("start", kind=kind["name"], title="")["file"])
        assert opened["outcome"]["verdict"] == "incomplete" and opened["form"]["questions"], kind
