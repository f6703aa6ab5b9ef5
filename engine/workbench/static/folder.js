// The designs of the folder. They are listed at once, and their verdicts follow.

import { h, redraw } from "./dom.js";
import {
  address,
  bar,
  downloads,
  icon,
  problem,
  progressOf,
  searchInput,
  table,
  verdictChip,
  verdictWord,
} from "./parts.js";
import { about, call, Task } from "./server.js";
import { startChoices } from "./start.js";
import { counted, lang, matches, t } from "./words.js";

const BATCH = 6;
const WATCH_MS = 4000;
const VERDICTS = ["fail", "incomplete", "bad_input", "pass"];
const dates = new Intl.DateTimeFormat(t("en-GB", lang), { dateStyle: "medium", timeStyle: "short" });

export function folderScreen() {
  const listing = new Task();
  const report = new Task();
  const filter = { search: "", verdict: "" };
  let verdicts = {};
  let firstChoices = null;

  const designs = () => (listing.result?.files ?? []).filter(({ kind }) => kind === "design" || kind === "shared");
  const found = () => designs().filter((design) => matches(filter.search, design.title, design.file, design.codes));

  async function refresh() {
    const mine = {};
    verdicts = mine;
    await listing.run(() => call("files"));
    while (verdicts === mine) {
      const waiting = [...found(), ...designs()].filter(({ file, kind }) => kind === "design" && !mine[file]);
      const files = [...new Set(waiting.map(({ file }) => file))].slice(0, BATCH);
      const answers = files.length && (await call("verdicts", { files }).catch(() => null));
      if (!answers) return;
      Object.assign(mine, answers);
      redraw();
    }
  }

  async function watch() {
    const now = await call("folder_stamp").catch(() => null);
    if (!listing.isRunning && now?.stamp !== listing.result?.stamp) refresh();
  }

  function verdictFilter(verdict) {
    const count = Object.values(verdicts).filter((one) => one.verdict === verdict).length;
    const onclick = () => (filter.verdict = filter.verdict === verdict ? "" : verdict);
    const props = { key: verdict, type: "button", class: verdict, "aria-pressed": filter.verdict === verdict, onclick };
    return (count > 0 || filter.verdict === verdict) && h("button.pill", props, verdictWord(verdict), h("b", count));
  }

  function list() {
    const shown = found().filter(({ file }) => !filter.verdict || verdicts[file]?.verdict === filter.verdict);
    const headings = [
      t("Design", "Proyecto"),
      t("Codes", "Normas"),
      t("Verdict", "Resultado"),
      t("Governing check", "Comprobación determinante"),
      t("Changed", "Modificado"),
    ];
    const rows = shown.map((design) => row(design, verdicts[design.file]));
    return [
      h(
        "div.page-head",
        h(
          "div",
          h("h1", about.folder.name),
          h("p.muted", counted(designs().length, t("design", "proyecto"), t("designs", "proyectos"))),
        ),
        h("a.button.primary", { href: address("start") }, icon("add"), t("New design", "Nuevo proyecto")),
      ),
      h(
        "div.toolbar",
        searchInput(t("Search the designs", "Buscar proyectos"), filter.search, (words) => (filter.search = words)),
        VERDICTS.map(verdictFilter),
      ),
      h(
        "div.card",
        table("designs", headings, rows),
        !rows.length && h("p.empty", t("No design matches.", "Ningún proyecto coincide.")),
      ),
      h(
        "div.spread",
        h(
          "span.muted",
          t(
            "One report of all the designs, with a summary of each",
            "Un informe de todos los proyectos, con un resumen de cada uno",
          ),
        ),
        downloads(report, "folder_report", {}),
      ),
      progressOf(report),
    ];
  }

  function view() {
    if (!listing.result) return h("div.page", problem(listing.error));
    if (designs().length)
      return h("div.page", list(), h("p.small-print", `Clausewise ${about.version}. ${about.disclaimer}`));
    firstChoices ??= startChoices();
    return firstChoices.view(t("Start your first design", "Empiece su primer proyecto"));
  }

  refresh();
  addEventListener("focus", watch);
  const timer = setInterval(() => document.hidden || watch(), WATCH_MS);
  const leave = () => {
    verdicts = {};
    clearInterval(timer);
    removeEventListener("focus", watch);
  };
  return { title: () => about.folder.name, view, leave };
}

function row(design, answer) {
  const { file, title, codes, annex, changed, kind } = design;
  const check = answer?.governing;
  const waiting = kind === "shared" ? t("Shared data", "Datos comunes") : "…";
  return h(
    "tr",
    { key: file },
    h("td", h("a.name", { href: address("design", file) }, title || file), h("small", file)),
    h("td", codes.join(", "), annex && h("small", `${t("Annex", "Anejo")} ${annex}`)),
    h("td", answer ? verdictChip(answer.verdict) : h("span.muted", waiting)),
    h(
      "td",
      check?.shown && h("span.ratio", bar(check), h("b", check.shown)),
      h("small", check?.title ?? answer?.fault),
    ),
    h("td.muted", dates.format(1000 * changed)),
  );
}
