// Beside the form: the verdict with what it does not cover, the drawing, and a bar for each check.

import { h } from "../dom.js";
import { bar, dialog, fold, icon, linkButton, statusChip, subscripted, symbol, verdictWord } from "../parts.js";
import { about } from "../server.js";
import { t } from "../words.js";
import { derivedValue, idOf, withTitles } from "./field.js";

const MODES_NAMED = 8;

export function verdictPanel(design) {
  const { session } = design;
  const opened = new Set();

  function view() {
    const { outcome, faults } = session.state;
    const verdict = outcome?.verdict ?? "bad_input";
    const enlarged = outcome?.drawings.find(({ title }) => opened.has(title));
    const isCurrent = session.isCurrent;
    const isOnItsWay = !session.refusal && !session.hasConflict;
    return h(
      "aside.panel",
      { "aria-label": t("Verdict", "Resultado"), "data-current": String(isCurrent), tabindex: 0 },
      !isCurrent && h("p.outdated", isOnItsWay ? t("Updating…", "Actualizando…") : t("Out of date", "Desactualizado")),
      enlarged && dialog("picture", enlarged.title, () => opened.delete(enlarged.title), picture(enlarged)),
      h(
        "div.answer",
        { class: !isCurrent && "stale" },
        h(
          "div.verdict",
          { class: verdict },
          h("div", { role: "status" }, icon(verdict), h("h2", verdictWord(verdict))),
          h(
            "p",
            outcome?.cause ??
              t("There is no verdict until these are mended.", "No hay resultado hasta que se corrija esto."),
          ),
          outcome && notCovered(outcome, opened),
        ),
        outcome
          ? results(design, outcome, opened)
          : h(
              "ul.messages",
              faults.map((fault) => faultItem(session, fault)),
            ),
      ),
    );
  }
  return { view };
}

const picture = ({ title, svg }) => h("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: title });

function faultItem(session, { path, message, text }) {
  const field = path && document.getElementById(idOf(path));
  return h(
    "li.fail",
    path ? withTitles(session, message) : text,
    " ",
    field && linkButton(t("Go to it", "Ir al dato"), () => field.focus()),
  );
}

const modesWith = (outcome, status) =>
  outcome.failure_modes.filter((mode) => mode.status === status).map(({ name }) => name);

// A pass names them all. A design that is only begun has too many to read.
function notCovered(outcome, opened) {
  const names = [...new Set(modesWith(outcome, "not_covered"))];
  if (outcome.verdict !== "pass" && names.length > MODES_NAMED) {
    const summary = h(
      "b",
      `${about.words.coverage.not_covered}: ${names.length} ${t("failure modes", "modos de fallo")}`,
    );
    return fold(opened, "not covered", summary, () => h("p", `${names.join("; ")}.`));
  }
  return (
    names.length > 0 && h("p.not-covered", h("b", `${about.words.coverage.not_covered}: `), `${names.join("; ")}.`)
  );
}

function results(design, outcome, opened) {
  const decided = outcome.checks.filter(
    ({ status }) => status === "pass" || status === "fail" || status === "out_of_range",
  );
  const margins = decided.filter((check) => !check.rule_of_choice || check.status !== "pass");
  const rules = decided.filter((check) => !margins.includes(check));
  const undecided = outcome.checks.filter((check) => !decided.includes(check));
  const checks = (list) =>
    h(
      "div.checks",
      list.map((check) => checkRow(design, check)),
    );
  const folded = (key, label, list, contents) =>
    list.length > 0 && fold(opened, key, `${label} (${list.length})`, () => contents(list));
  const covered = ["checked", "confirmed"].flatMap((status) =>
    modesWith(outcome, status).map((text) => ({ kind: about.words.coverage[status], text })),
  );
  const notes = (list) =>
    h(
      "ul.notes",
      list.map(({ kind, text }) => h("li", h("b", `${kind}: `), text)),
    );
  return [
    messages(design, outcome),
    outcome.drawings.map((drawing) =>
      h(
        "button.drawing",
        { type: "button", title: t("Enlarge", "Ampliar"), onclick: () => opened.add(drawing.title) },
        picture(drawing),
      ),
    ),
    margins.length > 0 && [h("h3", t("Checks", "Comprobaciones")), checks(margins)],
    outcome.key_results.length > 0 && [
      h("h3", t("Key results", "Resultados principales")),
      outcome.key_results.map((name) => keyResult(design, name)),
    ],
    folded("undecided", t("Checks not yet decided", "Comprobaciones sin decidir"), undecided, checks),
    folded("rules", t("Conditions of the method, met", "Condiciones del método, cumplidas"), rules, checks),
    folded("covered", t("Failure modes covered", "Modos de fallo cubiertos"), covered, notes),
    folded("warnings", t("Warnings and assumptions", "Avisos e hipótesis"), outcome.warnings, notes),
  ];
}

function messages(design, { doubts, findings, ranges_left }) {
  const item = ({ id, status, text }) => {
    const label =
      { doubtful: t("Answer", "Responder"), manual: t("Confirm", "Confirmar") }[status] ??
      t("See the clause", "Ver la cláusula");
    return h(
      "li",
      { class: status },
      statusChip(status),
      " ",
      withTitles(design.session, text),
      " ",
      linkButton(label, () => design.showClauses({ ids: [id], label: t("This clause only", "Solo esta cláusula") })),
    );
  };
  const all = [
    ...findings.filter(({ status }) => status === "fail"),
    ...doubts,
    ...findings.filter(({ status }) => status !== "fail"),
  ];
  const beyond = (cause) => h("li.out_of_range", statusChip("out_of_range"), " ", withTitles(design.session, cause));
  return all.length + ranges_left.length > 0 && h("ul.messages", ranges_left.map(beyond), all.map(item));
}

function checkRow(design, check) {
  return h(
    "button.check",
    {
      key: check.id,
      type: "button",
      class: check.status,
      title: check.citation,
      onclick: () => design.explain(check.id),
    },
    h("span.check-title", subscripted(check.title)),
    check.shown
      ? [bar(check), h("b", check.shown), h("span.unseen", about.words.status[check.status])]
      : statusChip(check.status),
  );
}

function keyResult(design, name) {
  const quantity = design.session.declarations.quantities[name];
  const value = design.session.state.form.values[name];
  return (
    typeof value === "string" &&
    h(
      "div.key-result",
      { key: name },
      h("span", subscripted(quantity.title)),
      symbol(quantity.symbol),
      derivedValue(design, name, value, quantity.unit_shown),
    )
  );
}
