// Small pieces that several screens use.

import { h, trusted } from "./dom.js";
import { about, download } from "./server.js";
import { t } from "./words.js";

const ICONS = {
  add: "M12 5v14M5 12h14",
  arrow: "M5 12h14M13 6l6 6-6 6",
  back: "M15 6l-6 6 6 6",
  close: "M6 6l12 12M18 6L6 18",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  download: "M12 4v11M7 11l5 5 5-5M5 20h14",
  edit: "M4 20l1-4L16 5l3 3L8 19zM14 7l3 3",
  fail: "M12 3a9 9 0 100 18 9 9 0 000-18zM9 9l6 6M15 9l-6 6",
  incomplete: "M12 3a9 9 0 100 18 9 9 0 000-18zM8 12h.01M12 12h.01M16 12h.01",
  pass: "M12 3a9 9 0 100 18 9 9 0 000-18zM8 12.5l3 3 5-6",
  bad_input: "M12 4l9 16H3zM12 10v4M12 17h.01",
  redo: "M15 6l5 4-5 4M20 10H9a5 5 0 000 10h3",
  table: "M4 5h16v14H4zM4 10h16M10 5v14",
  undo: "M9 6l-5 4 5 4M4 10h11a5 5 0 010 10h-3",
};

export const icon = (name) =>
  h("svg.icon", { viewBox: "0 0 24 24", "aria-hidden": true }, h("path", { d: ICONS[name] }));

export const button = (label, onclick, props = {}) => h("button.button", { type: "button", onclick, ...props }, label);

export const primary = (label, onclick, props = {}) => button(label, onclick, { class: "primary", ...props });

export const iconButton = (name, label, onclick, props = {}) =>
  h("button.icon-button", { type: "button", title: label, "aria-label": label, onclick, ...props }, icon(name));

export const linkButton = (label, onclick, props = {}) =>
  h("button.link", { type: "button", onclick, ...props }, label);

export const symbol = (markup) => trusted("span.symbol", markup);

// A name such as "Critical F_H/W", with its subscripts lowered.
export const subscripted = (words) =>
  words.split(/(?<=(?<!\p{L})\p{L})_([\p{L}\d]+)/u).map((piece, index) => (index % 2 ? h("sub", piece) : piece));

export const verdictWord = (verdict) => about.words.verdict[verdict] ?? t("BAD INPUT", "DATOS ERRÓNEOS");

export const verdictChip = (verdict) => h("span.chip", { class: verdict }, verdictWord(verdict));

export const statusChip = (status) => h("span.chip", { class: status }, about.words.status[status] ?? status);

export const labelled = (label, control) => h("label.labelled", h("span", label), control);

export const textInput = (value, change, props = {}) =>
  h("input", {
    type: "text",
    value: value ?? "",
    autocomplete: "off",
    oninput: (e) => change(e.target.value),
    ...props,
  });

export const searchInput = (label, value, change) =>
  textInput(value, change, { type: "search", placeholder: label, "aria-label": label });

export function select(options, value, change, props = {}) {
  const items = options.map(([key, label]) => h("option", { key, value: key }, label));
  return h("select", { value, onchange: (event) => change(event.target.value), ...props }, items);
}

export const card = (title, actions, ...body) =>
  h("section.card", { key: title }, h("header", h("h2", title), h("div.actions", actions)), body);

export const problem = (words) => words && h("p.problem", { role: "alert" }, words);

export const table = (selector, headings, rows) =>
  h(
    `table.${selector}`,
    h(
      "thead",
      h(
        "tr",
        headings.map((heading) => h("th", { scope: "col" }, heading)),
      ),
    ),
    h("tbody", rows),
  );

export const unseen = (words) => h("span.unseen", words);

// The limit stands at five sixths of the track, so that a failure is seen to pass it.
export function bar({ utilisation, status }) {
  const share = Math.min(Math.max(utilisation ?? 0, 0) / 1.2, 1);
  return h("span.bar", { class: status, "aria-hidden": true }, h("i", { style: `width:${100 * share}%` }));
}

// Its contents are made only while it is open.
export function fold(opened, key, summary, contents) {
  const ontoggle = (event) => (event.target.open ? opened.add(key) : opened.delete(key));
  return h(
    "details.fold",
    { key, open: opened.has(key), ontoggle },
    h("summary", summary),
    opened.has(key) && contents(),
  );
}

export function dialog(kind, title, onclose, ...body) {
  const close = (event) => event.target.closest("dialog").close();
  const onmousedown = (event) => event.target.matches("dialog") && close(event);
  return h(
    `dialog.${kind}`,
    { "aria-label": title, created: (node) => node.showModal(), onclose, onmousedown },
    h("header", h("h2", title), iconButton("close", t("Close", "Cerrar"), close)),
    body,
  );
}

export function progressOf(task) {
  if (!task.isRunning) return problem(task.error);
  const { done, total } = task.progress ?? {};
  const label = total ? t(`${done} of ${total}`, `${done} de ${total}`) : t("Working…", "Calculando…");
  return h(
    "div.progress",
    { role: "status" },
    h("progress", { key: Boolean(total), "aria-label": label, ...(total && { value: done, max: total }) }),
    label,
    total > 0 && linkButton(t("Cancel", "Cancelar"), () => task.cancel()),
  );
}

// A result is greyed, labelled and out of reach once what it rests on has changed.
export function dated(isCurrent, ...body) {
  const words = t("Out of date. Run it again.", "Desactualizado. Vuelva a calcularlo.");
  return [
    !isCurrent && h("p.outdated", words),
    h("div.answer", { class: !isCurrent && "stale", inert: !isCurrent }, body),
  ];
}

export const address = (screen, file, tab) => `#${new URLSearchParams({ [screen]: file ?? "", ...(tab && { tab }) })}`;

// Buttons that download one document in each format. `given` is what its call needs.
export function downloads(task, name, given) {
  const one = ([format, label]) =>
    button([icon("download"), label], () => task.runWithProgress((job) => download(name, { ...given, format, job })), {
      disabled: task.isRunning,
    });
  return h("div.actions", Object.entries({ pdf: "PDF", docx: "Word", xlsx: "Excel" }).map(one));
}

// The browser's own control would speak the browser's language.
export function filePicker(label, pick, accept) {
  const onchange = (event) => {
    const [file] = event.target.files;
    event.target.value = "";
    return file && pick(file);
  };
  return h("label.button", h("input.unseen", { type: "file", accept, onchange }), label);
}

// A list of actions. An arrow key opens it, where in a plain list it would pick the first.
export function menu(label, options, act) {
  const onkeydown = (event) => {
    if (!event.key.startsWith("Arrow") || !event.target.showPicker) return;
    event.preventDefault();
    event.target.showPicker();
  };
  return select([["", label], ...options], "", (picked) => picked && act(picked), { "aria-label": label, onkeydown });
}
