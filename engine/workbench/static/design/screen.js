// One design: its tabs, with the verdict always beside them.

import { h } from "../dom.js";
import { address, icon, iconButton, problem } from "../parts.js";
import { call, Task } from "../server.js";
import { t } from "../words.js";
import { clausesTab } from "./clauses.js";
import { derivationDrawer } from "./derivation.js";
import { formTab } from "./form.js";
import { handoverTab } from "./handover.js";
import { Session } from "./session.js";
import { studiesTab } from "./studies.js";
import { unsavedNotice } from "./unsaved.js";
import { verdictPanel } from "./verdict.js";

export function designScreen(file) {
  const session = new Session(file);
  const drawer = derivationDrawer(session);
  const listing = new Task();
  const copying = new Task();
  const design = {
    session,
    explain: drawer.open,
    files: (kind) => (listing.result?.files ?? []).filter((entry) => entry.kind === kind && entry.file !== file),
    listAgain: () => listing.run(() => call("files")),
    showClauses(filter) {
      tabs.clauses.narrowTo(filter);
      location.hash = address("design", file, "clauses");
    },
  };
  const tabs = {
    inputs: formTab(design),
    clauses: clausesTab(design),
    studies: studiesTab(design),
    handover: handoverTab(design),
    file: fileTab(design),
  };
  const panel = verdictPanel(design);
  const title = () => String((session.state && session.own.title) || file);

  async function copy() {
    const made = await copying.run(() => call("copy", { file, title: `${title()} (${t("copy", "copia")})` }));
    if (made) location.hash = address("design", made.file);
  }

  function head(shown) {
    const { history, pending } = session;
    const tab = ([name, { label }]) =>
      h("a", { href: address("design", file, name), "aria-current": name === shown ? "page" : null }, label);
    const saved = session.isCurrent ? t("Saved", "Guardado") : t("Not saved yet", "Aún sin guardar");
    return h(
      "div.design-head",
      h(
        "div.title-row",
        h(
          "a.icon-button",
          { href: address("folder"), "aria-label": t("All designs", "Todos los proyectos") },
          icon("back"),
        ),
        h(
          "div.titles",
          h("h1", title()),
          h("small", `${file} · ${pending.length || session.isCurrent ? saved : t("Not connected", "Sin conexión")}`),
        ),
        iconButton("undo", t("Undo", "Deshacer"), () => session.travel("undo"), {
          disabled: !history.undo.length && !pending.length,
        }),
        iconButton("redo", t("Redo", "Rehacer"), () => session.travel("redo"), { disabled: !history.redo.length }),
        iconButton("copy", t("Make a copy", "Hacer una copia"), copy),
      ),
      h("nav.tabs", { "aria-label": t("This design", "Este proyecto") }, Object.entries(tabs).map(tab)),
    );
  }

  function view(asked) {
    if (!session.state) return h("div.page", problem(session.refusal?.message));
    const isOnlyText = session.state.own === null;
    if (isOnlyText && asked !== "file") location.replace(address("design", file, "file"));
    const shown = Object.hasOwn(tabs, asked) ? asked : "inputs";
    return [
      h(
        "div.work",
        head(shown),
        unsavedNotice(session),
        problem(copying.error),
        h("div.sheet", { key: shown }, tabs[isOnlyText ? "file" : shown].view()),
      ),
      panel.view(),
      drawer.view(),
    ];
  }

  function onKey(event) {
    const key = event.key.toLowerCase();
    const hasOwnUndo = event.target.closest("dialog, [data-own-undo], [type=search]");
    if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || hasOwnUndo) return;
    event.preventDefault();
    session.travel(key === "y" || event.shiftKey ? "redo" : "undo");
  }

  const listening = new AbortController();
  const { signal } = listening;
  addEventListener("keydown", onKey, { signal });
  addEventListener("focus", () => session.watch(), { signal });
  addEventListener("hashchange", () => tabs.inputs.settle(), { signal });
  design.listAgain();
  const leave = () => {
    listening.abort();
    session.close();
  };
  return { title, view, leave };
}

function fileTab({ session }) {
  const label = t("File", "Archivo");
  const oninput = (event) => session.type({ path: [], value: event.target.value });
  const view = () => [
    h(
      "p.muted",
      t(
        "The file as the command line reads it. What you type here is saved too.",
        "El archivo tal como lo lee la línea de órdenes. Lo que escriba aquí también se guarda.",
      ),
    ),
    h("textarea.source", { "aria-label": label, spellcheck: "false", wrap: "off", value: session.text, oninput }),
  ];
  return { label, view };
}
