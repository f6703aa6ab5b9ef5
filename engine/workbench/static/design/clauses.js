// Every clause with its reason. Requirements are confirmed here, and doubts answered.

import { afterRedraw, h } from "../dom.js";
import {
  button,
  icon,
  labelled,
  linkButton,
  primary,
  problem,
  searchInput,
  select,
  statusChip,
  subscripted,
  textInput,
} from "../parts.js";
import { about, call, Task } from "../server.js";
import { matches, t } from "../words.js";
import { valueAt } from "./edits.js";
import { withTitles } from "./field.js";

const PAGE = 80;
const OPEN = ["fail", "doubtful", "out_of_range", "manual"];
const UNDECIDED = ["missing_input", "undetermined"];
const ASIDE = ["not_applicable", "informative"];
const GROUPS = {
  open: [t("To attend to", "Por atender"), ({ status }) => OPEN.includes(status)],
  undecided: [t("Undecided", "Sin decidir"), ({ status }) => UNDECIDED.includes(status)],
  settled: [t("Settled", "Resueltas"), ({ status }) => ![...OPEN, ...UNDECIDED, ...ASIDE].includes(status)],
  aside: [t("Do not apply", "No se aplican"), ({ status }) => status === "not_applicable"],
  all: [t("All", "Todas"), () => true],
};
const STATES = [
  ["met", t("Met", "Se cumple")],
  ["open", t("Still open", "Sigue abierto")],
  ["not_met", t("Not met", "No se cumple")],
];

export function clausesTab(design) {
  const { session } = design;
  const task = new Task();
  const filter = { search: "", group: "open", only: null, shown: PAGE };
  const answered = new Set(); // they stay in view until the filter changes
  const draftsKey = `clausewise notes ${about.folder.id} ${session.file}`;
  const drafts = JSON.parse(localStorage.getItem(draftsKey)) ?? {};
  let askedFor = null;

  function narrow(change) {
    Object.assign(filter, { shown: PAGE, only: null }, change);
    answered.clear();
  }

  function setDraft(id, draft) {
    if (draft) drafts[id] = { ...drafts[id], ...draft };
    else delete drafts[id];
    localStorage.setItem(draftsKey, JSON.stringify(drafts));
  }

  function answerForm({ id, answer }) {
    const draft = drafts[id];
    const isDoubt = answer.path[0] === "justify";
    const close = (...edits) => {
      answered.add(id);
      setDraft(id, null);
      if (edits.length) session.edit(...edits);
      afterRedraw(() => document.getElementById(`clause-${id}`)?.focus());
    };
    const onsubmit = (event) => {
      event.preventDefault();
      const { state, note, name } = draft;
      localStorage.setItem("clausewise name", name);
      const value = isDoubt ? note : { state: state.replace("_", " "), ...(note && { note }), ...(name && { name }) };
      const workbook =
        typeof session.own.confirm === "string" && !isDoubt
          ? [{ path: ["confirm"], value: { file: session.own.confirm } }]
          : [];
      close(...workbook, { path: answer.path, value });
    };
    const question = isDoubt
      ? t("Why is the design right all the same?", "¿Por qué el proyecto es correcto aun así?")
      : t("Note: how it is met", "Nota: cómo se cumple");
    const note = {
      rows: 2,
      required: isDoubt || draft.state === "met",
      value: draft.note,
      oninput: (e) => setDraft(id, { note: e.target.value }),
    };
    return h(
      "form.answer-form",
      { onsubmit, "data-own-undo": true },
      h("div.wide", labelled(question, h("textarea", { ...note, id: `note-${id}` }))),
      !isDoubt &&
        labelled(
          t("State", "Estado"),
          select(STATES, draft.state, (state) => setDraft(id, { state })),
        ),
      !isDoubt &&
        labelled(
          t("Your name", "Su nombre"),
          textInput(draft.name, (name) => setDraft(id, { name })),
        ),
      h(
        "div.actions",
        primary(t("Save the note", "Guardar la nota"), null, { type: "submit" }),
        button(t("Cancel", "Cancelar"), () => close()),
        valueAt(session.own, answer.path) &&
          linkButton(t("Withdraw it", "Retirarla"), () => close({ path: answer.path })),
      ),
    );
  }

  function answerButton({ id, answer }) {
    const label =
      "note" in answer
        ? t("Edit the note", "Editar la nota")
        : answer.path[0] === "justify"
          ? t("Answer", "Responder")
          : t("Confirm", "Confirmar");
    return button(label, () => {
      setDraft(id, {
        state: answer.state ?? "met",
        note: answer.note ?? "",
        name: answer.name ?? localStorage.getItem("clausewise name") ?? "",
      });
      afterRedraw(() => document.getElementById(`note-${id}`).focus());
    });
  }

  const worded = (text) => subscripted(withTitles(session, text));

  function row(clause) {
    const { id, answer, kind, status } = clause;
    const hasSteps = kind !== "requirement" && !ASIDE.includes(status) && session.state.outcome;
    return h(
      "li.clause",
      { key: id, id: `clause-${id}`, tabindex: -1 },
      h("div.standing", statusChip(status), clause.shown && h("b", clause.shown)),
      h(
        "div.wording",
        h("h3", worded(clause.title)),
        h("small", `${clause.citation} · ${about.words.kind[kind]}`),
        h("p", worded(clause.reason)),
        answer?.note && !drafts[id] && h("blockquote", answer.note, answer.name && h("cite", answer.name)),
        answer && drafts[id] && answerForm(clause),
      ),
      h(
        "div.actions",
        answer && !drafts[id] && answerButton(clause),
        hasSteps && linkButton(t("Derivation", "Cálculo"), () => design.explain(id)),
      ),
    );
  }

  function view() {
    if (session.basis && session.basis !== askedFor) {
      askedFor = session.basis;
      task.run(() => call("clauses", session.subject), session.basis);
    }
    const found = (task.result?.clauses ?? []).filter((c) =>
      matches(filter.search, c.title, c.citation, c.id, c.reason),
    );
    const isWanted = filter.only ? ({ id }) => filter.only.ids.includes(id) : GROUPS[filter.group][1];
    const shown = found.filter((clause) => isWanted(clause) || answered.has(clause.id));
    if (filter.group === "open" && !filter.only) shown.sort((a, b) => rank(a) - rank(b));
    const pill = ([group, [label, isIn]]) =>
      h(
        "button.pill",
        { type: "button", "aria-pressed": !filter.only && filter.group === group, onclick: () => narrow({ group }) },
        label,
        h("b", String(found.filter(isIn).length)),
      );
    const isStale = task.basis !== session.basis || !session.state.outcome;
    return [
      h(
        "div.toolbar",
        searchInput(t("Search the clauses", "Buscar cláusulas"), filter.search, (search) =>
          narrow({ search, group: search ? "all" : filter.group }),
        ),
        Object.entries(GROUPS).map(pill),
      ),
      filter.only &&
        h(
          "div.toolbar",
          h(
            "button.pill",
            { type: "button", "aria-pressed": true, onclick: () => narrow({}) },
            filter.only.label,
            icon("close"),
          ),
        ),
      problem(task.error),
      task.result &&
        !session.state.outcome &&
        h(
          "p.outdated",
          t("Provisional: the faulty inputs are left out.", "Provisional: se omiten los datos erróneos."),
        ),
      task.result &&
        h(
          "section.card",
          { class: isStale && "stale" },
          h("h2.unseen", t("Clauses", "Cláusulas")),
          h("ul.clauses", shown.slice(0, filter.shown).map(row)),
          !shown.length && h("p.empty", t("No clause here.", "No hay ninguna cláusula aquí.")),
          shown.length > filter.shown &&
            h(
              "footer",
              linkButton(t("Show more", "Mostrar más"), () => (filter.shown += 4 * PAGE)),
            ),
        ),
    ];
  }

  return { label: t("Clauses", "Cláusulas"), view, narrowTo: (only) => narrow({ only, search: "" }) };
}

// By kind and not by status, so that a clause keeps its place once it is answered.
const rank = ({ kind }) => ({ check: 0, guard: 1, requirement: 3 })[kind] ?? 2;
