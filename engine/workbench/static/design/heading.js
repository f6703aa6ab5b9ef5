// The design's title, codes, annex and shared data.

import { h } from "../dom.js";
import { fold, labelled, select, textInput } from "../parts.js";
import { about } from "../server.js";
import { t } from "../words.js";
import { remarkAt, remarkLine } from "./field.js";

// How a design names another file of the folder.
export function relativeTo(design, target) {
  const from = design.split("/").slice(0, -1);
  const to = target.split("/");
  while (from.length && from[0] === to[0]) {
    from.shift();
    to.shift();
  }
  return [...from.map(() => ".."), ...to].join("/");
}

export function heading(design, form) {
  const { session } = design;
  const stated = { ...session.state.form?.stated, ...session.own };
  const codes = [stated.codes ?? []].flat().map(String);
  const typed = (key) => (value) => session.type({ path: [key], value: value || null });
  const filesOf = (kind) => design.files(kind).map(({ file }) => [relativeTo(session.file, file), file]);

  function picker(key, label, options) {
    const value = String(stated[key] ?? options[0][0]).replace(/^\.\//, "");
    const all = options.some(([one]) => one === value) ? options : [...options, [value, value]];
    const pick = (picked) => session.edit(picked ? { path: [key], value: picked } : { path: [key] });
    return h("div", labelled(label, select(all, value, pick)), remarkLine(remarkAt(session, [key])));
  }

  function codeBox({ name, title }) {
    const isThis = (code) => code.replace(/[-\s]/g, "").toUpperCase() === name.replace(/[-\s]/g, "").toUpperCase();
    const others = codes.filter(
      (code) => !isThis(code) && !session.state.faults.some(({ message }) => message.startsWith(`"${code}"`)),
    );
    const onchange = (event) =>
      session.edit({ path: ["codes"], value: event.target.checked ? [...others, name] : others });
    return h(
      "label.option",
      h("input", { type: "checkbox", checked: codes.some(isThis), onchange }),
      h("b", name),
      title !== name && h("span.muted", title),
    );
  }

  const annexes = [...about.annexes.map(({ name, title }) => [name, `${name} · ${title}`]), ...filesOf("annex")];
  const shared = [["", t("None", "Ninguno")], ...filesOf("shared"), ...filesOf("design")];
  const body = () =>
    h(
      "div.body.columns",
      h("div.wide", labelled(t("Title", "Título"), textInput(session.own.title, typed("title")))),
      picker("annex", t("National annex", "Anejo nacional"), annexes),
      picker("extends", t("Takes what it does not state from", "Toma lo que no indica de"), shared),
      h(
        "fieldset.wide",
        h("legend", t("Codes", "Normas")),
        about.codes.map(codeBox),
        remarkLine(remarkAt(session, ["codes"])),
      ),
      h(
        "div.wide",
        labelled(
          t("Notes for the cover", "Notas para la portada"),
          h("textarea", { rows: 2, value: session.own.notes ?? "", oninput: (e) => typed("notes")(e.target.value) }),
        ),
      ),
    );
  if (!session.state.form || ["codes", "annex", "extends"].some((key) => remarkAt(session, [key])))
    form.opened.add("heading");
  const summary = [
    h("b", t("Title, codes and annex", "Título, normas y anejo")),
    h("span.muted", [...codes, `${t("annex", "anejo")} ${stated.annex ?? "EN"}`].join(" · ")),
  ];
  return h("section.card", { key: "heading" }, fold(form.opened, "heading", summary, body));
}
